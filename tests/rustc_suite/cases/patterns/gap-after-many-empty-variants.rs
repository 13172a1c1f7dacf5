enum Never {}
enum Wide { A(Never), B(Never), C(Never), D(Never), E(Never), F(Never), G(Never), H(Never), I(Never), J(bool), K }
fn whole(value: Wide) { match value { Wide::J(true) => {} Wide::J(false) => {} Wide::K => {} } }
fn gap(value: Wide) { match value { Wide::J(true) => {} Wide::J(false) => {} } } //~ ERROR E0004
fn main() {}

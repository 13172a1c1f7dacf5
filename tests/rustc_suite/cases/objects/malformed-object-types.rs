trait Draw {}
trait Fill {}
fn a(_: &dyn Iterator) {} //~ ERROR E0191
fn b(_: &(dyn Draw + Fill)) {} //~ ERROR E0225
fn c(_: &Draw) {} //~ ERROR E0782
fn d() -> dyn Draw { todo!() } //~ ERROR E0746

fn again() { let n = 1; n = 2; } //~ ERROR E0384
fn field(p: (u8, u8)) { p.0 = 1; } //~ ERROR E0594
fn through(r: &u8) { *r = 1; } //~ ERROR E0594
fn borrow(v: Vec<u8>) { v.push(1); } //~ ERROR E0596
fn shared(v: &Vec<u8>) { v.clear(); } //~ ERROR E0596

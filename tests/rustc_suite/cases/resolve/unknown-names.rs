fn a(_: Missing) {} //~ ERROR E0425
fn b() -> u8 { nowhere } //~ ERROR E0425
fn c<T: Absent>(_: T) {} //~ ERROR E0405
fn d() { ghost::call(); } //~ ERROR E0433
fn e() { let _ = Shape { sides: 3 }; } //~ ERROR E0422
fn f(_: &'a u8) {} //~ ERROR E0261

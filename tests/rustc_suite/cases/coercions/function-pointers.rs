fn a() {}
fn b() {}
unsafe fn c() {}
fn items() { let mut f = a; f = b; } //~ ERROR E0308
fn captures(n: u8) { let _: fn() -> u8 = || n; } //~ ERROR E0308
fn safety() { let _: fn() = c; } //~ ERROR E0308
fn arity() { let _: fn(u8) = a; } //~ ERROR E0308

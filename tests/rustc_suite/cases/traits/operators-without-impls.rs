struct Metre(u8);
fn a(m: Metre) { m + Metre(1); } //~ ERROR E0369
fn b(m: Metre) { -m; } //~ ERROR E0600
fn c(mut m: Metre) { m += Metre(1); } //~ ERROR E0368
fn d(m: Metre) { m[0]; } //~ ERROR E0608
fn e(m: Metre) { *m; } //~ ERROR E0614
fn f<T>(x: T, y: T) -> bool { x == y } //~ ERROR E0369
fn g(n: u32) { -n; } //~ ERROR E0600
fn h(n: i32) { n * 1.5; } //~ ERROR E0277
fn i(v: Vec<u8>) { v[0i32]; } //~ ERROR E0277

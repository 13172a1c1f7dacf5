static LIMIT: u8 = 3;
struct Wrap(u8);
fn a(n: u8) { let LIMIT = n; } //~ ERROR E0530
fn b(n: u8) { let Wrap = n; } //~ ERROR E0530
fn c(n: Option<u8>) { let None @ _ = n; } //~ ERROR E0530

fn a() -> _ { 1 } //~ ERROR E0121
fn b(_: Vec<_>) {} //~ ERROR E0121
struct C { field: _ } //~ ERROR E0121
const D: _ = 1u8; //~ ERROR E0121
fn main() {}

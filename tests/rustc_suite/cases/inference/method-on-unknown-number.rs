fn a() { let n = 2; n.pow(2); } //~ ERROR E0689
fn b() { 2.0.sqrt(); } //~ ERROR E0689
fn c() { let n: u8 = 2; n.pow(2); }

fn main() {}

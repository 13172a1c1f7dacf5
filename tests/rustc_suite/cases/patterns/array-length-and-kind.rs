fn short(a: [u8; 3]) { let [_, _] = a; } //~ ERROR E0527
fn long(a: [u8; 1]) { let [_, _, ..] = a; } //~ ERROR E0528
fn vector(v: Vec<u8>) { if let [_] = v {} } //~ ERROR E0529
fn generic<const N: usize>(a: [u8; N]) { if let [_, _, ..] = a {} } //~ ERROR E0730
fn main() {}

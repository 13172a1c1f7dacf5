const OVER: u8 = 200 + 100; //~ ERROR E0080
const SPLIT: i32 = 1 / (2 - 2); //~ ERROR E0080
const PAST: u8 = [1, 2][2]; //~ ERROR E0080
const _: () = assert!(1 > 2); //~ ERROR E0080
fn main() {}

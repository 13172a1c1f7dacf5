fn three() -> usize { 3 }
const N: usize = three(); //~ ERROR E0015
const fn four() -> usize { three() + 1 } //~ ERROR E0015
const WRONG: bool = 1; //~ ERROR E0308
fn main() {}

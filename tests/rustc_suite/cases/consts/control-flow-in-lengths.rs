const fn root(n: usize) -> usize {
    let mut guess = 0;
    loop { if guess * guess >= n { break; } let guess_before = guess; guess = guess_before + 1; }
    if guess == 0 { return 1; }
    guess
}
trait Width { const BYTES: usize; }
impl Width for u16 { const BYTES: usize = 2; }
fn main() { println!("{:?} {:?} {:?}", [0; root(9)], [0; root(0)], [0; <u16 as Width>::BYTES]); }
//@ prints: [0, 0, 0] [0] [0, 0]

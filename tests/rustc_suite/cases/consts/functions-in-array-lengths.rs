const fn triangle(mut n: usize) -> usize { let mut t = 0; while n > 0 { t += n; n -= 1; } t }
const LEN: usize = triangle(BASE);
const BASE: usize = 3;
const EMPTY: Vec<u8> = Vec::new();
static NAMES: [&str; LEN / 3] = ["a", "b"];
fn main() { let a: [u8; 6] = [0; LEN]; println!("{} {NAMES:?} {:?}", a.len(), [EMPTY; 2]); }
//@ prints: 6 ["a", "b"] [[], []]

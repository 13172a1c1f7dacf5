const WIDE: u64 = { let mut bits = 1; bits <<= 40; bits };
const HALF: u64 = { let one = 1; one << 35 };
fn main() { println!("{} {:?}", WIDE, [0; (HALF >> 34) as usize]); }
//@ prints: 1099511627776 [0, 0]

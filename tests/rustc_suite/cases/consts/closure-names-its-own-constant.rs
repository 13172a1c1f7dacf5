const SUM_TO: fn(u32) -> u32 = |n| if n == 0 { 0 } else { n + SUM_TO(n - 1) };

struct Bits;
impl Bits {
    const NEEDED: fn(u32) -> u32 = |n| if n < 2 { 1 } else { 1 + Bits::NEEDED(n / 2) };
}

fn main() {
    println!("{} {}", SUM_TO(4), Bits::NEEDED(9));
}
//@ prints: 10 4

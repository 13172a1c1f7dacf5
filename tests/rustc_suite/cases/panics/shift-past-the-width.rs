fn shift(n: u8, by: u32) -> u8 { n << by }
fn main() {
    println!("{}", shift(255, 7));
    println!("{}", shift(1, 8));
}
//@ outcome: panic
//@ prints: 128

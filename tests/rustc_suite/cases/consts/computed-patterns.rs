#[derive(PartialEq)]
enum Key { Digit(u8), Enter }
const fn digit(n: u8) -> Key { Key::Digit(n % 10) }
const SEVEN: Key = digit(17);
const PAIR: (u8, &str) = (3, "three");
const NAME: &str = PAIR.1;
const HALF: f64 = 1.0 / 2.0;
fn main() {
    println!("{} {}", matches!(Key::Digit(7), SEVEN), matches!(Key::Enter, SEVEN));
    println!("{} {}", matches!("three", NAME), matches!(0.25, HALF..=f64::INFINITY));
}
//@ prints: true false
//@ prints: true false

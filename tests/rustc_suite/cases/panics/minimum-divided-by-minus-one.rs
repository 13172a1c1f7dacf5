fn div(a: i8, b: i8) -> i8 { a / b }
fn main() {
    println!("{}", div(-127, -1));
    println!("{}", div(i8::MIN, -1));
}
//@ outcome: panic
//@ prints: 127

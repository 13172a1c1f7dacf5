//@ dialect: anon-enum
//@ set: both-coercions=transform
//@ prints: spread
fn main() {
    let inner: enum(u8, bool) = 1 as enum;
    match inner as enum(u8, bool, enum(u8, bool)) { enum.2(_) => println!("whole"), _ => println!("spread") }
}

//@ dialect: anon-enum
//@ prints: 5 0 x
use std::fmt::Display;
fn or_zero<T: Display>(value: Option<T>) -> enum impl Display {
    match value { Some(t) => t as enum, None => 0u8 as enum }
}
fn byte(value: Option<u8>) -> u8 { match or_zero(value) { n: u8 => n } }
fn main() { println!("{} {} {}", byte(Some(5)), byte(None), or_zero(Some('x'))); }

//@ dialect: anon-enum
//@ prints: zero, 7, inner true, 3 and x, 9
use std::fmt::Display;
fn describe(v: Option<enum(u8, enum(bool, char), u8)>) -> String {
    match v {
        Some(0: u8) => "zero".to_string(),
        Some(n: u8) => n.to_string(),
        Some(enum.1(inner: impl Display)) => format!("inner {}", inner),
        None => String::new(),
    }
}
fn both(pair: &(enum(u8, bool), enum(char, u16))) -> String {
    match pair { (a: impl Display, b: impl Display) => format!("{} and {}", a, b) }
}
fn main() {
    let inner: enum(bool, char) = true as enum;
    print!("{}, {}, ", describe(Some(0 as enum.0)), describe(Some(7 as enum.2)));
    print!("{}, {}, ", describe(Some(inner as enum)), both(&(3 as enum, 'x' as enum)));
    if let n: impl Display = 9 as enum(u8, bool, Vec<u8>) { println!("{}", n); }
}

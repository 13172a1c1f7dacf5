//@ dialect: type-set
//@ prints: 1 two 3.5 two
//@ prints: [0, 1] [] Err(NoneError)
use std::fmt::{Debug, Display};
fn label(n: u8) -> impl Display {
    match n { 1 => become 1, 2 => become "two", 3 => become 3.5, _ => become label(n - 2) }
}
fn counted(any: bool) -> impl Iterator<Item = u64> {
    if any { return become (0..2); }
    become std::iter::empty()
}
fn parsed(word: Option<&str>) -> Result<u8, impl Debug> { Ok(word?.parse::<u8>()?) }
fn main() {
    println!("{} {} {} {}", label(1), label(2), label(3), label(4));
    let lists: (Vec<u64>, Vec<u64>) = (counted(true).collect(), counted(false).collect());
    println!("{:?} {:?} {:?}", lists.0, lists.1, parsed(None));
}

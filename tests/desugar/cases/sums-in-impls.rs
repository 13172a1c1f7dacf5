//@ dialect: anon-enum
use std::fmt::{Debug, Display};
trait Describe { fn describe(&self) -> String; }
impl<T: Display> Describe for Vec<enum(T, bool)> {
    fn describe(&self) -> String { self.iter().map(|e| match e { t: T => t.to_string(), b: bool => format!("!{}", b) }).collect() }
}
struct Holder<'a, T> { slot: enum(&'a str, T) }
fn lazily<'a>(words: &'a [&'a str], skip: bool) -> enum impl Iterator<Item = usize> + 'a {
    if skip { words.iter().skip(1).map(|w| w.len()) as enum } else { std::iter::once(0usize) as enum }
}
fn borrowed<'a>(text: &'a str) -> enum impl Debug + 'a { if text.is_empty() { 0u8 as enum } else { text as enum } }
fn plain(n: u8) -> impl Display { borrowed_len(n) }
fn borrowed_len(n: u8) -> enum impl Display { if n > 1 { n as enum } else { 'z' as enum } }
static TABLE: [enum(u8, char); 2] = [1u8 as enum, 'c' as enum];
fn main() {
    let all: Vec<enum(u8, bool)> = vec![1u8 as enum, true as enum];
    let text = String::from("abc");
    let holder = Holder::<u8> { slot: text.as_str() as enum };
    if let s: &str = holder.slot { println!("{} {}", s, all.describe()); }
    println!("{:?} {:?} {}", lazily(&["a", "bc"], true).collect::<Vec<_>>(), borrowed(&text), plain(0));
    for entry in &TABLE { match entry { x: impl Display => println!("{}", x) } }
}
//@ prints: abc 1!true
//@ prints: [2] "abc" z
//@ prints: 1
//@ prints: c

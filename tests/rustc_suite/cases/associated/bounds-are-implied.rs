use std::fmt::Display;
trait Feed { type Item: Display + Default; }
trait Bytes: Feed<Item = u8> {}
impl Feed for () { type Item = u8; }
impl Bytes for () {}
fn blank<F: Feed>() -> String { F::Item::default().to_string() }
fn next<B: Bytes>(n: B::Item) -> u8 { n + 1 }
fn first(mut i: impl Iterator<Item: Display>) -> String { i.next().unwrap().to_string() }
fn main() { println!("{} {} {}", blank::<()>(), next::<()>(4), first(7..9)); }
//@ prints: 0 5 7

//@ dialect: anon-enum
use std::fmt::{Debug, Display};
trait Shape { fn area(&self) -> u32; fn scale(self, k: u32) -> Self; fn name(&self) -> String { "shape".into() } }
struct Sq(u32); struct Re<T>(u32, T);
impl Shape for Sq { fn area(&self) -> u32 { self.0 } fn scale(self, k: u32) -> Sq { Sq(self.0 * k) } fn name(&self) -> String { "sq".into() } }
impl<T> Shape for Re<T> { fn area(&self) -> u32 { self.0 } fn scale(self, k: u32) -> Self { Re(self.0 + k, self.1) } }
fn mk<T>(t: T, b: bool) -> enum impl Shape { if b { Sq(2) as enum } else { Re(3, t) as enum } }
fn call(b: bool) -> Option<enum impl Display + Debug> { Some(if b { 1u8 as enum } else { "s" as enum }) }
struct S; impl S { fn it(&self, v: &Vec<u8>) -> enum impl Iterator<Item = u8> + '_ { if v.is_empty() { std::iter::empty::<u8>() as enum } else { v.clone().into_iter() as enum } } }
fn gen<T: Display>(x: enum(T, u8)) -> String { match x { v: impl Display => v.to_string() } }
fn main() {
    let l = 1u8; let s = mk(&l, true).scale(2); println!("{} {}", s.area(), s.name());
    let b: Box<dyn Shape2> = Box::new(call(true).unwrap()); b.go();
    println!("{:?} {}", call(false), S.it(&vec![1, 2]).sum::<u8>());
    println!("{} {}", gen::<char>('c' as enum), std::mem::size_of::<enum(u8, bool)>());
}
trait Shape2 { fn go(&self); } impl<T: Debug> Shape2 for T { fn go(&self) { println!("{:?}", self) } }
//@ prints: 4 sq
//@ prints: 1
//@ prints: Some("s") 3
//@ prints: c 2

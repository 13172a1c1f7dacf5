//@ dialect: union
use std::ops::Add;
trait Part: Sized {
    type Unit;
    fn unit(&self) -> Self::Unit;
    fn grow(&mut self, by: u8);
    fn boxed(self: Box<Self>) -> u8;
    fn maybe(&self) -> Option<Self>;
    fn with<T: std::fmt::Display>(&self, extra: T) -> String;
    fn make() -> Self;
    fn label() -> u8 { 9 }
    const SIDES: u8;
}
#[derive(Clone, Debug, PartialEq, PartialOrd)] struct A(u8);
#[derive(Clone, Debug, PartialEq, PartialOrd)] struct B<'a>(&'a str);
impl Part for A { type Unit = char; fn unit(&self) -> char { 'a' } fn grow(&mut self, by: u8) { self.0 += by } fn boxed(self: Box<Self>) -> u8 { self.0 } fn maybe(&self) -> Option<A> { None } fn with<T: std::fmt::Display>(&self, e: T) -> String { format!("a{}", e) } fn make() -> A { A(0) } const SIDES: u8 = 1; }
impl<'a> Part for B<'a> { type Unit = char; fn unit(&self) -> char { 'b' } fn grow(&mut self, _: u8) {} fn boxed(self: Box<Self>) -> u8 { 0 } fn maybe(&self) -> Option<Self> { Some(B(self.0)) } fn with<T: std::fmt::Display>(&self, e: T) -> String { format!("b{}", e) } fn make() -> Self { B("") } const SIDES: u8 = 2; }
fn work<P: Part + Clone + std::fmt::Debug + PartialOrd>(mut p: P) -> P::Unit {
    p.grow(2);
    println!("{:?} {} {} {} {}", p.maybe(), p.with(1), P::label(), p <= p.clone(), Box::new(p.clone()).boxed());
    p.unit()
}
fn main() {
    let text = String::from("t");
    println!("{}{} {:?} {}", work::<A | B>(A(1)), work::<A | B>(B(&text)), A::make(), A::SIDES);
}
//@ prints: None a1 9 true 3
//@ prints: Some(B("t")) b1 9 true 0
//@ prints: ab A(0) 1

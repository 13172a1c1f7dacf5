trait Named { fn name(&self) -> String { "anon".into() } }
trait Greet: Named { fn greet(&self) -> String { format!("hi {}", self.name()) } }
impl Named for u8 {}
impl Named for bool { fn name(&self) -> String { self.to_string() } }
impl<T: Named> Greet for T {}
fn both<T: Greet>(t: T) { println!("{} / {}", t.name(), t.greet()); }
fn main() { both(1u8); both(true); }
//@ prints: anon / hi anon
//@ prints: true / hi true

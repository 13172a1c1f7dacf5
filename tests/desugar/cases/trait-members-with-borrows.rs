//@ dialect: union
use std::fmt::Display;
struct Noisy(u8);
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.0); } }
impl Display for Noisy { fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { write!(f, "n{}", self.0) } }
struct Bag { items: Vec<Display | ()> }
fn show(v: Display | ()) { match v { d as Display + ? => println!("{}", d), _ => println!("unit") } }
fn unused(_: Iterator<Item = u8> | bool) {}
fn main() {
    let text = String::from("borrowed");
    show(text.as_str());
    show(Noisy(1));
    let bag = Bag { items: vec![1u8, (), Noisy(2)] };
    for item in &bag.items { if let d as Display + ? = item { println!("{}", d); } }
    let boxed: Box<dyn Display> = Box::new(3u8 as (u8 | char));
    show(boxed);
}
//@ prints: borrowed
//@ prints: n1
//@ prints: drop 1
//@ prints: 1
//@ prints: n2
//@ prints: 3
//@ prints: drop 2

use std::ops::Deref;
struct Name(String);
impl Deref for Name { type Target = String; fn deref(&self) -> &String { &self.0 } }
fn len(s: &str) -> usize { s.len() }
fn sum(s: &[u8]) -> u8 { s.iter().sum() }
fn main() {
    let name = Box::new(Name("abc".into()));
    println!("{} {} {} {}", len(&name), len(&&&"z"), sum(&mut vec![1, 2]), sum(&[3; 3]));
}
//@ prints: 3 1 3 9

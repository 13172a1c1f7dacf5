use std::ops::{Deref, DerefMut};
struct Logged(Vec<u8>);
impl Deref for Logged { type Target = Vec<u8>; fn deref(&self) -> &Vec<u8> { println!("read"); &self.0 } }
impl DerefMut for Logged { fn deref_mut(&mut self) -> &mut Vec<u8> { println!("write"); &mut self.0 } }
fn main() {
    let mut log = Logged(vec![]);
    log.push(1);
    log[0] += 1;
    println!("{:?}", log.first());
}
//@ prints: write
//@ prints: write
//@ prints: read
//@ prints: Some(2)

mod base { pub fn name() -> u8 { 1 } pub fn other() -> u8 { 2 } }
mod over { pub use crate::base::*; pub fn name() -> u8 { 3 } }
mod a { pub const A: u8 = 4; }
mod b { pub const B: u8 = 5; }
mod c { const A: u8 = 0; }
use {a::*, b::*, c::*, over::*, std::cmp::*};
fn main() { println!("{} {} {}", name(), other(), max(A, B)); }
//@ prints: 3 2 5

mod a { pub fn who() -> u8 { 1 } pub fn unused() {} pub fn shared() -> u8 { 7 } }
mod b { pub fn who() -> u8 { 2 } pub fn unused() {} pub use crate::a::shared; }
use a::*;
use b::*;
use b::who;
fn main() {
    println!("{} {}", who(), shared());
    { use a::*; println!("{}", who()); }
}
//@ prints: 2 7
//@ prints: 1

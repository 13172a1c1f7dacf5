mod ping { pub use crate::pong::*; pub fn a() -> u8 { b() + 1 } }
mod pong { pub use crate::ping::*; pub fn b() -> u8 { 1 } }
mod hidden { pub trait Twice { fn twice(self) -> u8; } impl Twice for u8 { fn twice(self) -> u8 { self * 2 } } }
use hidden::Twice as _;
fn main() { println!("{}", pong::a().twice() + ping::b()); }
//@ prints: 5

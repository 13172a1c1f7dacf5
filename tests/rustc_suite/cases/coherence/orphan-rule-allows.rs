struct Mine(u8);
impl From<Mine> for u8 { fn from(m: Mine) -> u8 { m.0 } }
impl<T> From<Mine> for Vec<T> { fn from(_: Mine) -> Vec<T> { Vec::new() } }
impl std::ops::Not for Box<Mine> { type Output = u8; fn not(self) -> u8 { !self.0 } }
impl PartialEq<Mine> for u8 { fn eq(&self, m: &Mine) -> bool { *self == m.0 } }
fn main() { println!("{} {} {}", u8::from(Mine(1)), !Box::new(Mine(1)), 2u8 == Mine(2)); }
//@ prints: 1 254 true

trait Tr { type A; fn get(self) -> Self::A; }
impl<T: Copy> Tr for Vec<T> { type A = u8; fn get(self) -> u8 { 0 } }
fn need<T: Tr<A = R>, R>(t: T) -> R { t.get() }
fn main() { let x: bool = need(vec![String::new()]); } //~ ERROR E0277 E0308

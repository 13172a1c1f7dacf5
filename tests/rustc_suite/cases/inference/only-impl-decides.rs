trait Only { fn bits(self) -> u32; }
impl Only for u16 { fn bits(self) -> u32 { 16 } }
trait Pick<T> { fn pick(&self) -> T; }
impl Pick<char> for () { fn pick(&self) -> char { 'p' } }
fn bits(n: impl Only) -> u32 { n.bits() }
fn main() { let picked = ().pick(); println!("{} {picked}", bits(1)); }
//@ prints: 16 p

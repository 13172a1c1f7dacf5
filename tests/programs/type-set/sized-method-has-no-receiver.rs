//@ dialect: type-set
//@ outcome: stuck
// The trait is object-safe, so the set has it, but nothing says whose `make` to call.
trait Make { fn make() -> u8 where Self: Sized; }
impl Make for u8 { fn make() -> u8 { 1 } }
impl Make for bool { fn make() -> u8 { 2 } }
fn main() { println!("{}", <(u8 | bool) as Make>::make()); }

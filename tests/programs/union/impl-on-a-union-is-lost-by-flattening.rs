//@ dialect: union
//@ set: auto-impl=dispatchable
//@ set: lifetimes=static-only
//@ outcome: stuck
// `T` brings an impl on a whole union, and flattening it into a wider one loses that impl.
struct Cat;
struct Fox;
trait Fly { fn height(&self) -> u8; }
impl Fly for u8 { fn height(&self) -> u8 { 7 } }
impl Fly for Cat | Fox { fn height(&self) -> u8 { 0 } }
fn pick<T: Fly + 'static>(either: u8 | T) { println!("{}", either.height()); }
fn main() { pick::<Cat | Fox>(0u8); }

//@ dialect: union
struct Cat;
struct Fox;
trait Fly { fn height(&self) -> u8; }
impl Fly for u8 { fn height(&self) -> u8 { 1 } }
impl Fly for Cat { fn height(&self) -> u8 { 2 } }
impl Fly for Cat | Fox { fn height(&self) -> u8 { 3 } }
fn as_a_trait<T: Fly>(value: T) -> u8 { (value as (u8 | Fly)).height() }
fn flattened<T: Fly>(value: T, calls: bool) -> u8 { if calls { (value as (u8 | T)).height() } else { 0 } }
fn main() { println!("{} {}", as_a_trait::<Cat | Fox>(Cat), flattened::<Cat | Fox>(Fox, false)); }
//@ prints: 2 0

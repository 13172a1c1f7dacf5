//@ dialect: anon-enum
//@ prints: 0 4
trait Fault {}
struct Lost;
struct Late { by: u8 }
impl Fault for Lost {}
impl Fault for Late {}
fn delay(v: enum(Lost, Late)) -> u8 { match v { _: Lost => 0, e: impl Fault => e.by } }
fn main() { println!("{} {}", delay(Lost as enum), delay(Late { by: 4 } as enum)); }

//@ dialect: union
//@ prints: 6
// A value of `T + U` is a `T`, and has the impl that is written for that whole union.
struct Dog;
trait Swim { fn depth(&self) -> u8; }
impl Swim for Dog | u8 { fn depth(&self) -> u8 { 6 } }
fn pick<T: Swim + 'static, U: 'static>(either: T | U) {
    match either { _ as U => {}, _ as T => {}, value as T + U => println!("{}", value.depth()) }
}
fn main() { pick::<Dog | u8, Dog | u8>(Dog); }

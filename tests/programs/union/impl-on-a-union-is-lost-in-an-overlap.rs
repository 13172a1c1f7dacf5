//@ dialect: union
//@ set: auto-impl=dispatchable
//@ set: lifetimes=static-only
//@ outcome: stuck
// `T` brings an impl on a whole union, and the overlap `T + U` holds just one of its members.
struct Dog;
trait Swim { fn depth(&self) -> u8; }
impl Swim for Dog | u8 { fn depth(&self) -> u8 { 6 } }
fn pick<T: Swim + 'static, U: 'static>(either: T | U) {
    match either { _ as U => {}, _ as T => {}, value as T + U => println!("{}", value.depth()) }
}
fn main() { pick::<Dog | u8, Dog | u8>(Dog); }

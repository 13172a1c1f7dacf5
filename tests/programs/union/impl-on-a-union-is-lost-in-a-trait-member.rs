//@ dialect: union
//@ set: auto-impl=none
//@ set: lifetimes=static-only
//@ outcome: stuck
// `T` implements the trait as a whole union, but the member that it holds does not.
struct Dog;
trait Swim {}
impl Swim for Dog | u8 {}
fn pick<T: Swim + 'static>(value: T) { let _: u8 | Swim = value; }
fn main() { pick::<Dog | u8>(Dog); }

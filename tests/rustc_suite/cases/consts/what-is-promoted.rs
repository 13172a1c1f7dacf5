use std::cell::Cell;
struct Counter(Cell<u8>);
const COUNTER: Counter = Counter(Cell::new(0));
const NO_COUNTER: Option<Counter> = None;
const fn same<T>(value: T) -> T { value }
const CALLED: &u8 = same(&same(1));
const CHANGED: &mut u8 = same(&mut 1); //~ ERROR E0716
fn keep<T>(_: &'static T) {}
fn main() {
    keep(&COUNTER); //~ ERROR E0716
    keep(&NO_COUNTER);
    keep(&(4 / 2));
    keep(&(4 / (1 + 1))); //~ ERROR E0716
    keep(&(true && true)); //~ ERROR E0716
    keep(&[1, 2][1]);
    keep(&same(1)); //~ ERROR E0716
    keep(&const { same(1) });
}

use std::cell::Cell;
const FIRST: (u8, u8) = (1, 2);
const CHANGED: (u8, u8) = { let mut pair = FIRST; pair.0 = 200; pair };
const AFTERWARDS: u8 = FIRST.0 + 100;
const FRESH: Cell<u8> = Cell::new(CHANGED.0);
fn main() {
    FRESH.set(0);
    println!("{:?} {} {}", CHANGED, AFTERWARDS, FRESH.get());
}
//@ prints: (200, 2) 101 200

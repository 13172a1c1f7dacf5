use std::cell::Cell;

const COUNTER: &mut u32 = &mut 0; //~ ERROR E0764
const SHARED: &(u8, Cell<u32>) = &(0, Cell::new(0)); //~ ERROR E0492
const NO_CELL: &Option<Cell<u32>> = &None;
static mut SCRATCH: &mut [u32] = &mut [0; 4];

const fn discard<T>(_value: T) {} //~ ERROR E0493
const fn ignore<T: Copy>(_value: T) {}
const fn keep<T>(value: T) -> T { value }

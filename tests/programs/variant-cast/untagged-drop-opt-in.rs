//@ dialect: variant-cast
//@ prints: cell
use std::mem::ManuallyDrop;
struct Noisy(u8);
impl Drop for Noisy { fn drop(&mut self) { println!("field"); } }
#[repr(union)]
enum Cell { Held(ManuallyDrop<Noisy>), Number(u8) }
impl Drop for Cell { fn drop(&mut self) { println!("cell"); } }
fn main() {
    let _cell: Cell = Cell::Held(ManuallyDrop::new(Noisy(1)));
}

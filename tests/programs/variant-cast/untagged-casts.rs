//@ dialect: variant-cast
//@ prints: 8 8 4 0
//@ prints: 2 1 -1 7
use std::mem::{align_of, size_of};
#[repr(union)]
enum Cell { Wide(u16), Halves { low: u8, high: u8 }, Signed(i8), Padded(u8, u32), Nothing }
#[repr(union)]
enum Empty { One, Other }
impl Cell { fn tag(&self) -> u8 { 7 } }
fn main() {
    println!("{} {} {} {}", size_of::<Cell>(), size_of::<Cell::Nothing>(), align_of::<Cell>(), size_of::<Empty>());
    let wide: Cell::Wide = Cell::Wide(0x0102);
    let Cell::Halves { low, high } = unsafe { wide as Cell::Halves };
    let whole: Cell = Cell::Wide(0xff);
    let signed = unsafe { whole as Cell::Signed };
    println!("{} {} {} {}", low, high, signed.0, signed.tag());
}

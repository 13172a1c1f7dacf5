//@ dialect: type-set
//@ prints: 16 16 1 4
use std::mem::size_of;
struct Wide(u64);
fn main() {
    println!("{} {} {} {}", size_of::<u32 | Wide>(), size_of::<u64 | u32>(), size_of::<const 1u8 | const 2u8>(), size_of::<u32 | u32 | !>());
}

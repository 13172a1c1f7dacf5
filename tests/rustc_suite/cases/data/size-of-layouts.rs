use std::mem::size_of;
struct Reordered(u8, u32, u8);
#[repr(C)]
struct InOrder(u8, u32, u8);
enum Void {}
enum Tagged { A(u8), B(u32) }
fn main() {
    println!("{} {} {} {}", size_of::<Reordered>(), size_of::<InOrder>(), size_of::<Void>(), size_of::<Tagged>());
    println!("{} {} {} {}", size_of::<&str>(), size_of::<&dyn Fn()>(), size_of::<[u16; 3]>(), size_of::<String>());
}
//@ prints: 8 12 0 8
//@ prints: 16 16 6 24

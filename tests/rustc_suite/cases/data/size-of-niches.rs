use std::mem::size_of;
enum Three { A, B, C }
fn main() {
    println!("{} {} {}", size_of::<Option<&u8>>(), size_of::<Option<Box<u8>>>(), size_of::<Option<u32>>());
    println!("{} {} {}", size_of::<Option<Option<bool>>>(), size_of::<Option<Three>>(), size_of::<Option<char>>());
}
//@ prints: 8 8 8
//@ prints: 1 1 4

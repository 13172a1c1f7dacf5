//@ dialect: variant-cast
#[repr(union)]
enum Word { Whole(u16), Bytes([u8; 2]) }
fn main() {
    let Word::Bytes([low, high]) = unsafe { Word::Whole(0x0102) as Word::Bytes };
    println!("{} {}", low, high);
}
//@ prints: 2 1

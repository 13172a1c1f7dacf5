#[derive(Clone, Copy)]
#[repr(C)]
struct Halves(u8, u8);
#[derive(Clone, Copy)]
#[repr(C)]
union Word { whole: u16, halves: Halves, low: u8 }
fn main() {
    let mut word = Word { low: 1 };
    unsafe {
        word.halves.1 = 2;
        let copy = word;
        word.low = 3;
        println!("{} {} {}", copy.whole, word.whole, std::mem::size_of::<Word>());
    }
}
//@ prints: 513 515 2

//@ dialect: variant-cast
//@ set: untagged-drop=ignore
//@ prints: end
struct Noisy(u8);
impl Drop for Noisy { fn drop(&mut self) { println!("field"); } }
#[repr(union)]
enum Cell { Held(Noisy), Number(u8) }
fn main() {
    {
        let _whole: Cell = Cell::Held(Noisy(1));
        let _variant: Cell::Held = Cell::Held(Noisy(2));
    }
    println!("end");
}

fn copy<T: Copy>(_: T) {}
fn bytes<I: Iterator<Item = u8>>(_: I) {}
struct Plain;
trait Shown { fn show(&self) where Self: std::fmt::Debug {} }
impl Shown for Plain {}
fn main() {
    copy(
        Some(
            Plain)); //~ ERROR E0277
    bytes([1u16]
        .into_iter()
        .map(|x| x)); //~ ERROR E0271
    let _: String = 1u8
        .into(); //~ ERROR E0277
    [1u8].iter().sum::<
        bool>(); //~ ERROR E0277
    [1u8].get(
        1u8); //~ ERROR E0277
    [1u8].iter().chain( //~ ERROR E0277
        Plain);
    [1.0f32]
        .sort(); //~ ERROR E0277
    Plain
        .show(); //~ ERROR E0277
}

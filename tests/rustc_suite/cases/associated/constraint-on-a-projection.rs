trait Shelf { type Book; }
fn read<S: Shelf>(_: S::Book<Pages = u8>) {} //~ ERROR E0229
fn main() {}

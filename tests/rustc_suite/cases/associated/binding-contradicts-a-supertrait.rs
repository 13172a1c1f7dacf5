trait Letters: Iterator<Item = char> {}
fn agrees<T: Letters<Item = char>>() {}
fn differs<T: Letters<Item = bool>>() {} //~ ERROR E0284
trait Bits: Letters<Item = bool> {} //~ ERROR E0284
fn main() {}

trait Source { type Item; }
struct Tap<T>(T);
fn a(_: Tap<u8, Item = u8>) {} //~ ERROR E0229
fn b<T: Source>(_: <T as Source<Item = u8>>::Item) {} //~ ERROR E0229
fn main() {}

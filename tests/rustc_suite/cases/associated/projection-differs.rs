fn bytes(_: impl Iterator<Item = u8>) {}
fn opaque<I: Iterator>(mut i: I) -> Option<u8> { i.next() } //~ ERROR E0308
fn main() {
    bytes(vec!['a'].into_iter()); //~ ERROR E0271
    let _: Box<dyn Iterator<Item = bool>> = Box::new(0u8..3); //~ ERROR E0271
}

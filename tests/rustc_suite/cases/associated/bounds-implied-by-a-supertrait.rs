trait Cloning: Iterator<Item: Clone> {}
impl Cloning for std::ops::Range<u8> {}

fn twice<T: Cloning>(mut items: T) -> Option<(T::Item, T::Item)> {
    items.next().map(|item| (item.clone(), item))
}

trait Lend<T> { type Lent; }
fn relend<'a, L: for<'x> Lend<&'x u8>>(lent: <L as Lend<&'a u8>>::Lent) {
    let same: L::Lent = lent;
}

fn main() {
    println!("{:?}", twice(3..5));
}
//@ prints: Some((3, 3))

struct Pear; struct Fig; struct Lime;
trait OfPear { fn kind(&self) -> u8 { 1 } } impl OfPear for Pear {}
trait OfFig { fn kind(self) -> u8 where Self: Sized { 2 } } impl OfFig for &mut Fig {}
trait OfSlice { fn kind(&self) -> u8 { 3 } } impl OfSlice for [u8] {}
trait OfPair { fn kind(&self) -> u8 { 4 } } impl<T> OfPair for (T, T) {}
trait OfNumber { fn kind(&self) -> u8 { 5 } } impl OfNumber for u64 {}
trait Sour {} impl Sour for Lime {}
trait OfSour { fn kind(&self) -> u8 { 6 } } impl<T: Sour> OfSour for T {}
trait Assumed { fn kind(&self) -> u8 { 7 } } impl Assumed for Option<u8> {}
fn assumed<T>(held: Option<T>) -> u8 where Option<T>: Assumed { held.kind() }
fn main() {
    let kinds = [Box::new(Pear).kind(), Fig.kind(), vec![0u8].kind(), (1, 2).kind(), 9.kind(), Lime.kind()];
    println!("{kinds:?} {} {}", assumed(Some(0u8)), Pear::kind(&Pear));
}
//@ prints: [1, 2, 3, 4, 5, 6] 7 1

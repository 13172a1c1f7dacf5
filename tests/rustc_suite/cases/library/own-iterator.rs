struct Halves(u32);
impl Iterator for Halves {
    type Item = u32;
    fn next(&mut self) -> Option<Self::Item> { self.0 /= 2; (self.0 > 0).then(|| self.0) }
}
struct Start(u32);
impl IntoIterator for Start { type Item = u32; type IntoIter = Halves; fn into_iter(self) -> Halves { Halves(self.0) } }
fn main() {
    for n in Start(9) { println!("{n}"); }
    println!("{} {:?}", Halves(20).product::<u32>(), Halves(20).take_while(|n| *n > 2).last());
}
//@ prints: 4
//@ prints: 2
//@ prints: 1
//@ prints: 100 Some(5)

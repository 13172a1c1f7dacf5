struct Pair<A, B>(A, B);
trait Name { fn name(&self) -> &'static str; }
impl Name for Pair<u8, u8> { fn name(&self) -> &'static str { "bytes" } }
impl Name for Pair<u8, &u8> { fn name(&self) -> &'static str { "lent" } }
impl Name for Pair<u8, (u8,)> { fn name(&self) -> &'static str { "single" } }
impl Name for Pair<u8, (u8, u8)> { fn name(&self) -> &'static str { "double" } }
impl<T> Name for Pair<u8, Vec<T>> { fn name(&self) -> &'static str { "list" } }
impl<T> Name for Pair<bool, T> { fn name(&self) -> &'static str { "flagged" } }
impl<const N: usize> Name for Pair<char, [u8; N]> { fn name(&self) -> &'static str { "array" } }
impl Pair<u8, u8> { fn size(&self) -> u8 { 1 } }
impl Pair<u8, u16> { fn size(&self) -> u8 { 2 } }
impl Pair<u8, u32> { fn size(&self) -> u8 { 3 } }
impl Pair<u8, u64> { fn size(&self) -> u8 { 4 } }
impl<T> Pair<bool, T> { fn size(&self) -> u8 { 5 } }
fn main() {
    println!("{} {} {}", Pair(1, &2).name(), Pair(1, (2, 3)).name(), Pair(1, vec![(1, 'a')]).name());
    println!("{} {}", Pair(true, (2u8, 3u8)).name(), Pair('a', [1, 2]).name());
    impl Name for Pair<u8, (u8, u8, u8)> { fn name(&self) -> &'static str { "triple" } }
    println!("{} {} {}", Pair(1, (1, 2, 3)).name(), Pair(1, 2u32).size(), Pair(true, 2u32).size());
}
//@ prints: lent double list
//@ prints: flagged array
//@ prints: triple 3 5

struct Mine;
trait Kind { fn kind(&self) -> u8; }
impl<T: Copy> Kind for Vec<T> { fn kind(&self) -> u8 { 1 } }
impl Kind for Vec<Mine> { fn kind(&self) -> u8 { 2 } }
impl<T> Kind for (T, T) { fn kind(&self) -> u8 { 3 } }
impl<T> Kind for (T, Vec<T>) { fn kind(&self) -> u8 { 4 } }
fn main() { println!("{} {} {} {}", vec![0].kind(), vec![Mine].kind(), ('a', 'b').kind(), ('a', vec!['b']).kind()); }
//@ prints: 1 2 3 4

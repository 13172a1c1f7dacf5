//@ dialect: type-set
trait Pick {
    fn pick<T>(&self, value: T | u8) -> &'static str;
    fn or_byte(self) -> Self | u8 where Self: Sized { become self }
    fn twice<T: Copy>(&self, value: T) -> &'static str { self.pick::<T>(become value) }
}
struct First;
struct Second<X>(X);
impl Pick for First {
    fn pick<T>(&self, value: T | u8) -> &'static str { match value { _: T => "own", _: u8 => "byte" } }
}
impl<X> Pick for Second<X> {
    fn pick<U>(&self, value: U | u8) -> &'static str { match value { _: u8 => "byte", _: U => "own" } }
}
fn through<P: Pick>(picker: &P) -> String { format!("{} {}", picker.twice(1u8), picker.twice('c')) }
fn main() {
    println!("{} {}", through(&First), through(&Second("x")));
    match First.or_byte() { _: First => println!("first"), n: u8 => println!("{}", n) }
}
//@ prints: own own byte own
//@ prints: first

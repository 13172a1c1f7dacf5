//@ dialect: type-set
struct Slot<T>(T | u8);
impl<T> Drop for Slot<T> { fn drop(&mut self) { println!("{}", matches!(&self.0, _: u8)); } }
struct Guard<T>(T);
impl<T> Drop for Guard<T> {
    fn drop(&mut self) {
        let none: Option<T> | Option<u8> = become None::<T>;
        println!("{}", matches!(none, _: Option<u8>));
    }
}
fn main() { let _all = (Slot::<bool>(become true), Guard(1u8), vec![Guard('c')]); }
//@ prints: false
//@ prints: true
//@ prints: false

//@ dialect: type-set
struct Loud(u8);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
fn collapsed<T>(value: T) { let _: T | Loud = become value; println!("after"); }
fn main() {
    collapsed(Loud(1));
    let pair: (Loud | String | u8, Loud) = (become Loud(2), Loud(3));
    if let (_left: Loud | String, _right) = pair { println!("both"); }
}
//@ prints: drop 1
//@ prints: after
//@ prints: both
//@ prints: drop 3
//@ prints: drop 2

struct Loud;
impl Drop for Loud {
    fn drop(&mut self) {
        println!("dropped");
    }
}
const LOUD: Loud = Loud;
fn main() {
    let _ = [LOUD; 0];
    println!("a constant");
    let _ = [Loud; 0];
    println!("a value");
    let _ = [LOUD; 2];
}
//@ prints: a constant
//@ prints: dropped
//@ prints: a value
//@ prints: dropped
//@ prints: dropped

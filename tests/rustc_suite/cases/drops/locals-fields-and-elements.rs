struct D(u8);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
struct Outer { a: D, b: D }
impl Drop for Outer { fn drop(&mut self) { println!("outer"); } }
fn main() {
    let _x = D(1);
    let _x = Outer { b: D(2), a: D(3) };
    let _v = (vec![D(4), D(5)], Box::new(D(6)));
    let _ = D(7);
}
//@ prints: 7
//@ prints: 4
//@ prints: 5
//@ prints: 6
//@ prints: outer
//@ prints: 3
//@ prints: 2
//@ prints: 1

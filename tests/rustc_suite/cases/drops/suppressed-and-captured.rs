use std::mem::{forget, ManuallyDrop};
struct D(u8);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
fn main() {
    let _never = ManuallyDrop::new(D(1));
    forget(D(2));
    ManuallyDrop::into_inner(ManuallyDrop::new(D(3)));
    let held = D(4);
    { let peek = move || println!("peek {}", held.0); peek(); }
    for d in vec![D(5), D(6), D(7)] { if d.0 == 6 { break; } }
    println!("end");
}
//@ prints: drop 3
//@ prints: peek 4
//@ prints: drop 5
//@ prints: drop 6
//@ prints: drop 7
//@ prints: end
//@ prints: drop 4

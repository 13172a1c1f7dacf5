struct D(u8);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
fn fail() -> D { let _inner = D(2); todo!() }
fn main() {
    let _outer = D(1);
    let _pair = (D(3), fail());
}
//@ outcome: panic
//@ prints: drop 2
//@ prints: drop 3
//@ prints: drop 1

struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
fn boom() -> D { panic!("boom") }
struct Pair { _a: D, _b: D }
fn main() {
    let _v = vec![D("v0"), D("v1")];
    let _b: Box<dyn Fn()> = { let d = D("captured"); Box::new(move || { let _x = &d; }) };
    let _p = (D("t0"), [D("a0"), D("a1")], Pair { _b: D("f"), _a: boom() });
}
//@ outcome: panic
//@ prints: drop f
//@ prints: drop a0
//@ prints: drop a1
//@ prints: drop t0
//@ prints: drop captured
//@ prints: drop v0
//@ prints: drop v1

struct D(u8);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
fn eat(_: D, _kept: D) { println!("eat"); }
fn main() {
    let (a, b) = (D(1), D(2));
    if a.0 == 1 { drop(a); } else { drop(b); }
    let pair = (D(3), D(4));
    eat(pair.1, D(5));
    let mut slot = D(6);
    slot = D(7);
    println!("end");
}
//@ prints: 1
//@ prints: eat
//@ prints: 5
//@ prints: 4
//@ prints: 6
//@ prints: end
//@ prints: 7
//@ prints: 3
//@ prints: 2

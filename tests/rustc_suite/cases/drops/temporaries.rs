struct D(u8);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
fn tail() -> u8 { let _local = D(1); D(2).0 }
fn main() {
    tail();
    if D(3).0 == 3 { println!("if"); }
    match D(4).0 { _ => println!("match") }
    let _extended = &D(5);
    if let 0 = D(6).0 {} else { println!("else"); }
}
//@ prints: drop 1
//@ prints: drop 2
//@ prints: drop 3
//@ prints: if
//@ prints: match
//@ prints: drop 4
//@ prints: else
//@ prints: drop 5
//@ prints: drop 6

trait Depth { fn depth(self) -> u8; }
impl Depth for u8 { fn depth(self) -> u8 { 0 } }
impl Depth for &&u8 { fn depth(self) -> u8 { 2 } }
struct NoClone;
fn main() {
    println!("{} {} {}", 1u8.depth(), (&1u8).depth(), (&&&1u8).depth());
    let _same: &NoClone = (&NoClone).clone();
}
//@ prints: 0 2 2

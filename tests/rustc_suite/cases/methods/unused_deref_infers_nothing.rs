use std::ops::Deref;
struct Slot<T>(Option<T>);
impl<T> Slot<T> {
    fn name(&self) -> &str { "slot" }
}
impl Deref for Slot<bool> {
    type Target = str;
    fn deref(&self) -> &str { "flag" }
}
fn main() {
    let mut near = Slot(None);
    println!("{}", near.name());
    near.0 = Some('c');
    let far = Slot(None);
    println!("{}", far.len());
}
//@ prints: slot
//@ prints: 4

//@ dialect: variant-infer
//@ prints: inherent 3 Some(4) 5
#[derive(Clone)]
enum Msg { Quit, Key(u8) }
trait Name { fn name(&self) -> &'static str { "trait" } }
impl Name for Msg {}
impl Msg { fn name(&self) -> &'static str { "inherent" } }
fn five(found: Option<u8>::Some) -> Option<u8> { Some(found? + 1) }
fn main() {
    let key: Msg::Key = Msg::Key(3);
    let some: Option<u8>::Some = Some(3);
    println!("{} {} {:?} {}", key.name(), key.clone().0, some.map(|n| n + 1), five(Some(4)).unwrap());
}

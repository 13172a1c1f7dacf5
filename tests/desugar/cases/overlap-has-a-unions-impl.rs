//@ dialect: union
struct Dog;
trait Swim { fn depth(&self) -> u8; }
impl Swim for Dog | u8 { fn depth(&self) -> u8 { 5 } }
trait Fly { fn height(&self) -> u8 { 1 } }
impl Fly for u8 {}
fn through<T: Swim>(either: u8 | T) -> u8 {
    match either { n as u8 + T => n.depth() + n.depth(), _ => 0 }
}
fn main() {
    let either: Dog | u8 | Fly = 0u8;
    if let both as (Dog | u8) + Fly = either { println!("{} {}", both.depth(), both.height()); }
    println!("{}", through::<Dog | u8>(3u8));
}
//@ prints: 5 1
//@ prints: 10

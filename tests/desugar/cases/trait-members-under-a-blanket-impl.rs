//@ dialect: union
trait Swim { fn depth(&self) -> u8; }
trait Fly { fn height(&self) -> u8; }
impl<B: Swim> Fly for B { fn height(&self) -> u8 { self.depth() + 1 } }
impl Swim for u8 { fn depth(&self) -> u8 { *self } }
impl Fly for bool { fn height(&self) -> u8 { 9 } }
fn generic<T: Swim>(value: &T) -> u8 { value.height() }
fn show(either: Fly | Swim) {
    match &either {
        x as Fly + ? => println!("{}", x.height()),
        x as Swim => println!("{}", x.height()),
    }
}
fn main() { show(1u8); show(true); println!("{}", generic(&2u8)); }
//@ prints: 2
//@ prints: 9
//@ prints: 3

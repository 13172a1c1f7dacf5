//@ dialect: union
//@ prints: 4 9 none
// Any value that implements a trait member goes in, and a subtrait stands for its supertrait.
trait Area { fn area(&self) -> u32; }
trait Tile: Area {}
struct Square(u32);
impl Area for Square { fn area(&self) -> u32 { self.0 * self.0 } }
impl Tile for Square {}
fn loosen(v: Tile | ()) -> Area | () { v }
fn wrap<T: Area>(shape: T) -> Area | () { shape }
fn describe(v: Area | ()) -> String {
    match v { a as Area + ? => a.area().to_string(), () => "none".to_string() }
}
fn main() { println!("{} {} {}", describe(loosen(Square(2))), describe(wrap(Square(3))), describe(())); }

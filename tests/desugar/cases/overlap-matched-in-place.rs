//@ dialect: union
enum Shape { Dot, Line }
trait Flat {}
impl Flat for Shape | u8 {}
fn is_dot<T>(either: &(T | Shape)) -> bool {
    match either { shape as Shape + T => matches!(*shape, Shape::Dot), _ => false }
}
fn main() {
    println!("{} {}", is_dot::<Shape>(&Shape::Dot), is_dot::<Shape | u8>(&(Shape::Line as (Shape | u8))));
}
//@ prints: true false

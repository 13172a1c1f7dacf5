//@ dialect: variant-infer
#[derive(Debug, Clone, PartialEq)]
enum Shape { Dot, Line(u32) }
struct Length(u32);
impl From<Shape::Line> for Length { fn from(l: Shape::Line) -> Self { Length(l.0) } }
impl From<Shape::Dot> for Length { fn from(_: Shape::Dot) -> Self { Length(0) } }
fn twice<T: Clone + PartialEq + std::fmt::Debug>(t: T) { println!("{:?} {}", t, t == t.clone()); }
fn main() {
    let line: Shape::Line = Shape::Line(3);
    twice(line.clone());
    println!("{} {}", Length::from(line).0, Length::from(Shape::Dot).0);
    let shape: Shape = Shape::Line(4);
    if let l @ Shape::Line(_) = shape { println!("{}", Length::from(l).0); }
}
//@ prints: Line(3) true
//@ prints: 3 0
//@ prints: 4

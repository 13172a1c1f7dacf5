//@ dialect: variant-cast
#[derive(Debug, Clone, PartialEq)]
enum Msg<T> { Quit, Text(String, String), Move { x: i32, y: T } }
trait Name { fn name(&self) -> String; }
impl<T> Name for Msg<T>::Move { fn name(&self) -> String { format!("move {}", self.x) } }
impl<T> Msg<T>::Move { fn shift(&mut self) { self.x += 1; } }
impl<T> Msg<T> { fn is_quit(&self) -> bool { matches!(self, Msg::Quit) } }
fn first(Msg::Text(a, _): Msg<u8>::Text) -> String { a }
fn main() {
    let mut m: Msg<u8>::Move = Msg::Move { x: 1, y: 2 };
    m.shift();
    m.y = 7;
    println!("{} {} {}", m.name(), m.y, m.is_quit());
    let mut t: Msg<u8>::Text = Msg::Text("a".into(), "b".into());
    t.1.push('c');
    println!("{} {}", t.0.len(), t.1);
    println!("{}", first(t));
    let whole: Msg<u8> = m;
    let back = whole.clone() as Msg<u8>::Move;
    println!("{:?} {}", whole, back.name());
    let made: Vec<Msg<u8>::Text> = vec![Msg::Text("x".into(), "y".into())];
    for Msg::Text(a, b) in made { println!("{}{}", a, b); }
}
//@ prints: move 2 7 false
//@ prints: 1 bc
//@ prints: a
//@ prints: Move { x: 2, y: 7 } move 2
//@ prints: xy

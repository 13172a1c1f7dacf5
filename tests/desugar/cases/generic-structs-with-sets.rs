//@ dialect: type-set
use std::fmt::{self, Display};
struct Slot<T> { held: T | u8 }
#[derive(Debug)]
struct Tagged<T>(T | bool);
enum Tree<T> { Leaf(T | char), Node(Box<Tree<T>>, Box<Tree<T>>) }
impl<T> Slot<T> {
    const KIND: &'static str = "slot";
    fn new(value: T) -> Self { Slot { held: become value } }
    fn is_byte(&self) -> bool { match self.held { _: u8 => true, _: T => false } }
}
impl<T: Display> Display for Slot<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { write!(f, "[{}]", self.held) }
}
fn letters<T>(tree: &Tree<T>) -> usize {
    match tree { Tree::Leaf(_: char) => 1, Tree::Leaf(_: T) => 0, Tree::Node(a, b) => letters(a) + letters(b) }
}
fn show_all<D: Display>(all: &[D]) { for each in all { print!("{} ", each); } }
fn main() {
    let text = String::from("text");
    show_all(&[Slot::new(text.as_str()), Slot { held: become 4u8 }]);
    println!("{} {} {}", Slot::new(1u8).is_byte(), Slot::new('x').is_byte(), Slot::<u8>::KIND);
    println!("{:?} {:?}", Tagged::<u8>(become 1u8), Tagged::<bool>(become true));
    let tree: Tree<u8> = Tree::Node(Box::new(Tree::Leaf(become 'a')), Box::new(Tree::Leaf(become 2u8)));
    println!("{} {}", letters(&tree), letters::<char>(&Tree::Leaf(become 'b')));
}
//@ prints: [text] [4] true false slot
//@ prints: Tagged(1) Tagged(true)
//@ prints: 1 1

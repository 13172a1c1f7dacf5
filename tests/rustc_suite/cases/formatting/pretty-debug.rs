#[derive(Debug)]
struct Unit;
#[derive(Debug)]
enum Node { Leaf(Unit, (u8,)), Branch { kids: Vec<Node>, note: &'static str } }
fn main() {
    let n = Node::Branch { kids: vec![Node::Leaf(Unit, (1,))], note: "a\"b\n" };
    println!("{n:?}\n{n:#?}");
    println!("{:?} {:?} {:03?} {:.1?}", '\'', (), [1, 2], Some(0.55));
}
//@ prints: Branch { kids: [Leaf(Unit, (1,))], note: "a\"b\n" }
//@ prints: Branch {
//@ prints:     kids: [
//@ prints:         Leaf(
//@ prints:             Unit,
//@ prints:             (
//@ prints:                 1,
//@ prints:             ),
//@ prints:         ),
//@ prints:     ],
//@ prints:     note: "a\"b\n",
//@ prints: }
//@ prints: '\'' () [001, 002] Some(0.6)

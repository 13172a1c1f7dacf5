enum Tree<T> { Leaf, Node(Box<Tree<T>>, T, Box<Tree<T>>) }
impl<T: Ord + Clone> Tree<T> {
    fn add(&mut self, new: T) {
        match self {
            Tree::Leaf => *self = Tree::Node(Box::new(Tree::Leaf), new, Box::new(Tree::Leaf)),
            Tree::Node(l, v, r) => if new < *v { l.add(new) } else { r.add(new) },
        }
    }
    fn walk(&self, out: &mut Vec<T>) {
        if let Tree::Node(l, v, r) = self { l.walk(out); out.push(v.clone()); r.walk(out); }
    }
}
fn main() {
    let (mut tree, mut out) = (Tree::Leaf, vec![]);
    for word in ["pear", "fig", "plum"] { tree.add(word); }
    tree.walk(&mut out);
    println!("{out:?}");
}
//@ prints: ["fig", "pear", "plum"]

use std::cell::RefCell;
use std::rc::{Rc, Weak};

#[derive(Debug)]
struct Node { name: &'static str, parent: RefCell<Weak<Node>>, children: RefCell<Vec<Rc<Node>>> }

impl Drop for Node {
    fn drop(&mut self) { println!("drop {}", self.name); }
}

fn node(name: &'static str) -> Rc<Node> {
    Rc::new(Node { name, parent: RefCell::new(Weak::new()), children: RefCell::new(vec![]) })
}

fn main() {
    let leaf = node("leaf");
    println!("{:?}", leaf.parent.borrow().upgrade().map(|p| p.name));
    {
        let branch = node("branch");
        branch.children.borrow_mut().push(leaf.clone());
        *leaf.parent.borrow_mut() = Rc::downgrade(&branch);
        println!("{} {} {}", Rc::strong_count(&leaf), Rc::weak_count(&branch), leaf.parent.borrow().upgrade().unwrap().name);
        println!("{:?}", leaf);
    }
    println!("{}", leaf.parent.borrow().upgrade().is_none());
    let mut shared = Rc::new(3);
    let other = shared.clone();
    *Rc::make_mut(&mut shared) += 1;
    println!("{shared} {other} {} {:?}", Rc::ptr_eq(&shared, &other), Rc::try_unwrap(other.clone()));
    let cyclic: Rc<(u8, Weak<u8>)> = Rc::new((1, Weak::new()));
    println!("{}", cyclic.1.strong_count());
}
//@ prints: None
//@ prints: 2 1 branch
//@ prints: Node { name: "leaf", parent: RefCell { value: (Weak) }, children: RefCell { value: [] } }
//@ prints: drop branch
//@ prints: true
//@ prints: 4 3 false Err(3)
//@ prints: 0
//@ prints: drop leaf

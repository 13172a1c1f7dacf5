struct Both { left: Vec<u8>, right: Vec<u8> }
fn main() {
    let mut b = Both { left: vec![], right: vec![1] };
    let mut add = || b.left.push(2);
    b.right.push(3);
    add();
    let take = move || b.right;
    println!("{:?} {:?}", b.left, take());
}
//@ prints: [2] [1, 3]

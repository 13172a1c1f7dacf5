use std::cmp::Reverse;
use std::collections::{BinaryHeap, LinkedList, VecDeque};

fn main() {
    let mut queue: VecDeque<_> = (1..4).collect();
    queue.push_front(0);
    queue[1] = 7;
    println!("{:?} {:?} {queue:?} {:?}", queue.pop_back(), queue.len(), queue.front());
    let mut list = LinkedList::new();
    list.push_back("b");
    list.push_front("a");
    println!("{list:?} {}", list.iter().rev().count());
    let mut heap = BinaryHeap::new();
    for n in [4, 9, 1] { heap.push(Reverse(n)); }
    while let Some(Reverse(n)) = heap.pop() { println!("{n} {:?}", heap.peek()); }
}
//@ prints: Some(3) 3 [0, 7, 2] Some(0)
//@ prints: ["a", "b"] 2
//@ prints: 1 Some(Reverse(4))
//@ prints: 4 Some(Reverse(9))
//@ prints: 9 None

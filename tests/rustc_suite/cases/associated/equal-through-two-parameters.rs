fn join<A, B>(mut a: A, mut b: B) -> [Option<A::Item>; 2]
where A: Iterator, B: Iterator<Item = A::Item> {
    [a.next(), b.next()]
}
fn main() { println!("{:?}", join("xy".chars(), Some('z').into_iter())); }
//@ prints: [Some('x'), Some('z')]

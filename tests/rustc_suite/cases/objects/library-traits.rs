use std::fmt::Debug;
fn main() {
    let items: Vec<Box<dyn Debug>> = vec![Box::new(1), Box::new("two"), Box::new([3.0])];
    let mut source = 1..4;
    let numbers: &mut dyn Iterator<Item = i32> = &mut source;
    numbers.next();
    println!("{items:?} {}", numbers.sum::<i32>());
}
//@ prints: [1, "two", [3.0]] 5

fn gap(a: usize, b: usize) -> usize { a - b }
fn main() {
    println!("{}", gap(3, 3));
    println!("{}", gap(2, 3));
}
//@ outcome: panic
//@ prints: 0

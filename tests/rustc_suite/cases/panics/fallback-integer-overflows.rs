fn main() {
    let mut n = 1;
    for _ in 0..4 {
        n *= 1000;
        println!("{n}");
    }
}
//@ outcome: panic
//@ prints: 1000
//@ prints: 1000000
//@ prints: 1000000000

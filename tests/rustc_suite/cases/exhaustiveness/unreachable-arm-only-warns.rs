fn main() {
    match Some(2) {
        Some(_) | None => println!("first"),
        Some(2) => println!("second"),
    }
    if let n = 3 { println!("{n}"); }
}
//@ prints: first
//@ prints: 3

fn main() {
    let mut it = (1..).map(|n| { println!("make {n}"); n * n }).filter(|n| n % 2 == 0).take(2);
    println!("start");
    while let Some(n) = it.next() { println!("got {n}"); }
}
//@ prints: start
//@ prints: make 1
//@ prints: make 2
//@ prints: got 4
//@ prints: make 3
//@ prints: make 4
//@ prints: got 16

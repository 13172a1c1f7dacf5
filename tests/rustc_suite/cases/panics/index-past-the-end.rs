fn main() {
    let v = vec![1, 2];
    println!("{:?} {:?}", v.get(2), &v[2..]);
    println!("{}", v[2]);
}
//@ outcome: panic
//@ prints: None []

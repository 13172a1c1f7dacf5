//@ dialect: anon-enum
//@ prints: 2
fn either<'c, 'a: 'c, 'b: 'c>(v: enum(&'a u8, &'b u8)) -> enum(&'c u8, bool) { v as enum }
fn main() {
    let local = 2;
    if let n: &u8 = either(&local as enum.1) { println!("{}", n); }
}

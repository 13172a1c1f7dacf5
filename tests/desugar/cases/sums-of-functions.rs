//@ dialect: anon-enum
fn adder(n: u8) -> enum impl Fn(u8) -> u8 {
    if n == 0 { (|x: u8| x) as enum } else { (move |x: u8| x + n) as enum }
}
fn counter(up: bool) -> enum impl FnMut() -> i32 {
    let mut n = 0;
    if up { (move || { n += 1; n }) as enum } else { (move || { n -= 1; n }) as enum }
}
fn once(text: String) -> enum impl FnOnce() -> String {
    if text.is_empty() { String::new as enum } else { (move || text) as enum }
}
fn twice(step: impl Fn(u8) -> u8) -> u8 { step(step(1)) }
fn main() {
    let add = adder(2);
    println!("{} {} {}", add(1), (&add)(2), twice(adder(3)));
    println!("{:?}", (0..3).map(adder(1)).collect::<Vec<u8>>());
    let mut count = counter(false);
    count();
    println!("{} {}", count(), once("text".to_string())());
}
//@ prints: 3 4 7
//@ prints: [1, 2, 3]
//@ prints: -2 text

//@ dialect: type-set
crate lib {
    pub struct E1; pub struct E2(pub u8);
    pub fn go<T>(t: T, n: u8) -> Result<T, E1 | E2> { if n == 0 { Err(become E1) } else if n == 1 { Err(become E2(n)) } else { Ok(t) } }
    pub mod inner { pub fn or<T>(t: T) -> T | super::E1 { become t } }
    pub trait Show { fn show(&self) -> u8; }
    impl Show for E1 { fn show(&self) -> u8 { 1 } } impl Show for E2 { fn show(&self) -> u8 { self.0 } }
}
use lib::Show;
fn longest<'a, T>(a: &'a str, t: T) -> &'a str | T { if a.len() > 1 { become a } else { become t } }
struct Buf<'a, T, const N: usize> { items: [T | &'a str; N] }
static S: u8 | char = become 'c';
const fn k() -> u8 | char { become 1u8 }
fn count<T>(v: &[T | u8]) -> usize { v.iter().filter(|x| matches!(**x, _: u8)).count() }
fn main() {
    println!("{}", lib::go("x", 1).err().unwrap().show());
    println!("{}", lib::inner::or(lib::E2(4)).show());
    let s = String::from("abc"); let t = String::from("t");
    println!("{} {}", longest(&s, t.as_str()), longest("a", 1u8));
    let b: Buf<u8, 2> = Buf { items: [become 1u8, become s.as_str()] };
    println!("{:?} {} {}", b.items, S, k());
    println!("{}", count::<char>(&[become 'c', become 1u8]));
    let f = lib::inner::or::<u8>; if let n: u8 = f(2) { println!("{}", n); }
    let mut st: Vec<u8 | bool> = vec![become true, become 1u8];
    while let Some(n: u8) = st.pop() { println!("{}", n); }
    let nested: Option<u8 | Vec<u8 | char>> = Some(become vec![become 'c']);
    if let Some(v: Vec<u8 | char>) = &nested { if let [c: char] = v[..] { println!("{}", c); } }
}
//@ prints: 1
//@ prints: 4
//@ prints: abc 1
//@ prints: [1, "abc"] c 1
//@ prints: 1
//@ prints: 2
//@ prints: 1
//@ prints: c

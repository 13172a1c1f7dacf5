//@ dialect: union
use std::error::Error; use std::fmt;
#[derive(Debug)] struct A; #[derive(Debug)] struct B(std::num::ParseIntError);
impl fmt::Display for A { fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { write!(f, "a") } }
impl fmt::Display for B { fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { write!(f, "b") } }
impl Error for A {} impl Error for B { fn source(&self) -> Option<&(dyn Error + 'static)> { Some(&self.0) } }
fn f(s: &str) -> Result<u8, A | B> { if s.is_empty() { return Err(A); } Ok(s.parse().map_err(B)?) }
fn g() -> Result<(), Box<dyn Error>> { f("x")?; Ok(()) }
#[derive(Debug, Clone, PartialEq)] struct Row { cell: u8 | String }
fn main() -> Result<(), A | B> {
    println!("{:?}", g().unwrap_err().source().map(|e| e.to_string()));
    let r = Row { cell: 1 }; println!("{:?} {}", r.clone(), r == r);
    let c = |s: &str| -> Result<u8, A | B | bool> { Ok(f(s)? + 1) };
    println!("{:?}", c(""));
    let v: Vec<u8 | char> = (0..3u8).map(|n| n as (u8 | char)).collect();
    println!("{:?} {}", v, v.contains(&(1u8 as (u8 | char))));
    let p: fn(u8 | char) -> bool = |x| matches!(x, _ as u8);
    println!("{}", p('c'));
    f("1")?; Ok(())
}
//@ prints: Some("invalid digit found in string")
//@ prints: Row { cell: 1 } true
//@ prints: Err(A)
//@ prints: [0, 1, 2] true
//@ prints: false

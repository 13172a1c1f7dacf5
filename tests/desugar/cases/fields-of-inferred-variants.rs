//@ dialect: variant-infer
#[derive(Debug, Clone)] enum M<'a> { A(&'a mut_ref::R, u8), B { v: Vec<u8> } }
mod mut_ref { #[derive(Debug)] pub struct R; }
enum P<'a> { One(&'a mut u8), Two }
fn bump(p: P::One) { *p.0 += 1; }
fn main() {
    let o = Some(3); println!("{} {:?}", o.0, o.map(|n| n + 1));
    let b = M::B { v: vec![1] }; for x in &b.v { println!("{}", x); } for x in b.v { println!("{}", x); }
    let mut n = 1; bump(P::One(&mut n)); println!("{}", n);
    let a = M::A(&mut_ref::R, 2); let c = || a.1 + 1; println!("{} {:?}", c(), a.clone());
    let f = |M::A(_, k): M::A| k; println!("{}", f(M::A(&mut_ref::R, 4)));
    let r: Result<u8, u8>::Ok = Ok(1); let g = || -> Result<u8, u8> { Ok(r? + 1) }; println!("{:?}", g());
    let mut l = Some(vec![1]); l.0.push(2); match l.0.len() { 2 => println!("two"), _ => {} }
}
//@ prints: 3 Some(4)
//@ prints: 1
//@ prints: 1
//@ prints: 2
//@ prints: 3 A(R, 2)
//@ prints: 4
//@ prints: Ok(2)
//@ prints: two

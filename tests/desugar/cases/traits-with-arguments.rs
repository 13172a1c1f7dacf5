//@ dialect: union
trait Conv<T> { fn conv(&self) -> T; }
impl Conv<u8> for bool { fn conv(&self) -> u8 { 1 } } impl Conv<u8> for char { fn conv(&self) -> u8 { 2 } }
impl<'a> Conv<&'a str> for bool { fn conv(&self) -> &'a str { "b" } } impl<'a> Conv<&'a str> for char { fn conv(&self) -> &'a str { "c" } }
trait Wrap { type Out; fn wrap(self) -> Self::Out; }
impl<T> Wrap for Vec<T> { type Out = T | (); fn wrap(mut self) -> T | () { match self.pop() { Some(t) => t, None => () } } }
fn w<W: Wrap>(w: W) -> W::Out { w.wrap() }
struct M(u8); struct N(u8);
impl std::ops::Add<u8> for M { type Output = u8; fn add(self, r: u8) -> u8 { self.0 + r } }
impl std::ops::Add<u8> for N { type Output = u8; fn add(self, r: u8) -> u8 { self.0 * r } }
impl std::ops::Deref for M { type Target = u8; fn deref(&self) -> &u8 { &self.0 } }
impl std::ops::Deref for N { type Target = u8; fn deref(&self) -> &u8 { &self.0 } }
trait Visit<T> { fn visit(&self, v: T | bool) -> u8; }
impl Visit<u8> for M { fn visit(&self, v: u8 | bool) -> u8 { match v { n as u8 => n, _ => 0 } } }
fn main() {
    let x: bool | char = 'x';
    let (n, s): (u8, &str) = (x.conv(), x.conv());
    println!("{} {} {:?} {:?}", n, s, w(vec!["a"]), w(Vec::<()>::new()));
    let m: M | N = N(3); println!("{}", *m); println!("{}", m + 2);
    println!("{}", M(0).visit(4));
    let it: Vec<u8> | Option<u8> = vec![1u8]; let _ = it;
    let r: std::ops::Range<u8> | std::vec::IntoIter<u8> = 1..3; for i in r.rev() { println!("{}", i); }
}
//@ prints: 2 c "a" ()
//@ prints: 3
//@ prints: 6
//@ prints: 4
//@ prints: 2
//@ prints: 1

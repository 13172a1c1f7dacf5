struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
use std::rc::Rc;
trait Base { fn id(&self) -> u8 { 0 } fn eat(self: Box<Self>) -> u8 { 1 } fn shared(self: Rc<Self>) -> u8 { 2 } }
trait Sub: Base { fn sub(&self) -> u8 { self.id() + 10 } }
impl Base for D { fn id(&self) -> u8 { 3 } }
impl Sub for D {}
impl Base for u8 {}
impl dyn Base { fn twice(&self) -> u8 { self.id() * 2 } }
impl<T: Base + ?Sized> Base for &T { fn id(&self) -> u8 { (**self).id() + 100 } }
struct Tail<T: ?Sized> { n: u8, rest: T }
fn generic<T: Base + ?Sized>(t: &T) -> u8 { t.id() }
static TABLE: [&(dyn Base + Sync); 1] = [&7u8];
static mut COUNT: u32 = 0;
const F: fn(u8) -> Option<u8> = Some;
fn main() {
    let s: Box<dyn Sub> = Box::new(D("sub"));
    println!("{} {}", s.sub(), generic(&*s));
    let b: Box<dyn Base> = s;
    println!("{} {}", b.twice(), generic(&&*b));
    println!("{}", b.eat());
    let r: Rc<dyn Base> = Rc::new(D("rc"));
    println!("{} {}", r.clone().shared(), Rc::strong_count(&r));
    let t: &Tail<[u8]> = &Tail { n: 1, rest: [2, 3] };
    let d: Box<Tail<dyn Base>> = Box::new(Tail { n: 1, rest: D("tail") });
    println!("{} {:?} {} {}", t.n, &t.rest, d.rest.id(), std::mem::size_of_val(t));
    let nested: &dyn Base = &(&5u8 as &dyn Base);
    println!("{} {} {:?}", nested.id(), TABLE[0].id(), F(1));
    let once: Box<dyn FnOnce() -> D> = { let d = D("once"); Box::new(move || d) };
    once();
    let slice: Box<[D]> = Box::new([D("s0"), D("s1")]);
    unsafe { COUNT += 2; let n = COUNT; println!("{} {}", n, slice.len()); }
    let text: Rc<str> = Rc::from("shared");
    println!("{}", text);
}
//@ prints: 13 3
//@ prints: 6 103
//@ prints: drop sub
//@ prints: 1
//@ prints: 2 1
//@ prints: 1 [2, 3] 3 3
//@ prints: 100 0 Some(1)
//@ prints: drop once
//@ prints: 2 2
//@ prints: shared
//@ prints: drop s0
//@ prints: drop s1
//@ prints: drop tail
//@ prints: drop rc

//@ dialect: variant-cast
#[derive(Debug, Clone, Copy, PartialEq)] enum C { R = 3, G }
#[derive(Debug)] enum T<A> { Leaf, Node(Box<T<A>>, A, Box<T<A>>) }
trait Z { fn z() -> u8; fn y(&self) -> u8 { Self::z() } }
impl Z for C::R { fn z() -> u8 { 1 } } impl Z for C { fn z() -> u8 { 2 } }
fn top<A>(n: &T<A>::Node) -> &A { &n.1 }
fn top_mut<A>(n: &mut T<A>::Node) -> &mut A { &mut n.1 }
struct H { r: C::R, all: Vec<C::G> }
const K: C::R = C::R;
#[repr(union)] enum U<X: Copy> { A(X), B(u8) }
fn main() {
    let mut n: T<u8>::Node = T::Node(Box::new(T::Leaf), 1, Box::new(T::Leaf));
    *top_mut(&mut n) += 1; println!("{} {:?}", top(&n), n.0);
    let h = H { r: K, all: vec![C::G] }; let g: C::G = C::G;
    println!("{} {} {} {}", h.r.y(), g.y(), h.all.len(), h.r as u8);
    let d: &dyn Fn(Box<T<u8>>, u8, Box<T<u8>>) -> T<u8>::Node = &T::<u8>::Node::<T<u8>::Node>;
    println!("{}", d(Box::new(T::Leaf), 5, Box::new(T::Leaf)).1);
    let u: U<u16> = U::A(0x0102); let mut b = unsafe { u as U<u16>::B }; b.0 = 7; println!("{}", unsafe { b as U<u16>::A }.0);
    println!("{}", std::mem::discriminant(&g) == std::mem::discriminant(&g));
}
//@ prints: 2 Leaf
//@ prints: 1 2 1 3
//@ prints: 5
//@ prints: 263
//@ prints: true

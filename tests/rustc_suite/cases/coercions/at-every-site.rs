use std::fmt::Debug;
struct Holder<'a> { items: &'a [u8] }
const ALL: &[&dyn Debug] = &[&1, &"a"];
fn boxed(c: bool) -> Box<dyn Debug> { if c { Box::new(1) } else { return Box::new('x') } }
fn main() {
    let h = Holder { items: &[1, 2] };
    let o: Option<&[u8]> = Some(&[3]);
    let b: Box<[u8]> = Box::new([4, 5]);
    println!("{:?} {o:?} {b:?} {ALL:?} {:?}", h.items, boxed(false));
}
//@ prints: [1, 2] Some([3]) [4, 5] [1, "a"] 'x'

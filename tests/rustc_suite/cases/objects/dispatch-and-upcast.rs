trait Area { fn area(&self) -> u32; }
trait Solid: Area { fn grow(&mut self); fn melt(self: Box<Self>) -> u32 { 0 } }
impl Area for u32 { fn area(&self) -> u32 { self * self } }
impl Solid for u32 { fn grow(&mut self) { *self += 1; } fn melt(self: Box<Self>) -> u32 { *self } }
impl dyn Area { fn double(&self) -> u32 { self.area() * 2 } }
fn main() {
    let mut s: Box<dyn Solid> = Box::new(2u32);
    s.grow();
    let a: &dyn Area = &*s;
    println!("{} {}", s.area(), a.double());
    println!("{}", s.melt());
}
//@ prints: 9 18
//@ prints: 3

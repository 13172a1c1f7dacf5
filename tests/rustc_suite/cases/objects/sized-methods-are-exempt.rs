trait Tool {
    fn id(&self) -> u8;
    fn new() -> Self where Self: Sized;
    fn with<T>(&self, _: T) where Self: Sized {}
}
impl Tool for u8 { fn id(&self) -> u8 { *self } fn new() -> u8 { 8 } }
fn id<T: Tool + ?Sized>(t: &T) -> u8 { t.id() }
fn main() { println!("{}", id(&<u8 as Tool>::new() as &dyn Tool)); }
//@ prints: 8

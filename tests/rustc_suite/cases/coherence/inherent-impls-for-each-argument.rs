struct Cup<T>(T);
impl Cup<u8> { fn label(&self) -> &str { "byte" } }
impl Cup<char> { fn label(&self) -> &str { "char" } }
trait Emit { fn emit(&self) -> u8; }
impl<F: Fn() -> R, R: Into<u8>> Emit for Cup<F> { fn emit(&self) -> u8 { (self.0)().into() } }
fn main() { println!("{} {} {}", Cup(1u8).label(), Cup('c').label(), Cup(|| true).emit()); }
//@ prints: byte char 1

//@ dialect: type-set
//@ prints: 2 5 5
trait Count { fn count(&self) -> usize; }
impl Count for String { fn count(&self) -> usize { self.len() } }
impl Count for u8 { fn count(&self) -> usize { *self as usize } }
fn generic<T: Count>(v: &T) -> usize { v.count() }
fn main() {
    let (text, number): (String | u8, String | u8) = (become String::from("ab"), become 5);
    let object: &dyn Count = &number;
    println!("{} {} {}", text.count(), generic(&number), object.count());
}

//@ dialect: variant-cast
#[derive(Debug)]
enum Text<'a> { Halves { left: String, right: String }, Borrowed(&'a mut u8) }
impl<'a> Text<'a>::Halves {
    fn swap(&mut self) { std::mem::swap(&mut self.left, &mut self.right); }
    fn append(&mut self) { self.left.push_str(&self.right); }
}
fn inner<'a>(text: Text<'a>::Borrowed) -> &'a mut u8 { text.0 }
fn main() {
    let mut text: Text::Halves = Text::Halves { left: "a".to_string(), right: "b".to_string() };
    text.swap();
    text.append();
    let mut grow = || text.left.push('c');
    text.right.push('d');
    grow();
    let mut count = 1;
    *inner(Text::Borrowed(&mut count)) += 1;
    println!("{:?} {}", text as Text, count);
}
//@ prints: Halves { left: "bac", right: "ad" } 2

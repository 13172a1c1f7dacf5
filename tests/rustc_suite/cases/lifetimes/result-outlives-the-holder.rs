struct Cursor<'t> { rest: &'t str }
impl<'t> Cursor<'t> {
    fn take(&mut self, n: usize) -> &'t str { let head = &self.rest[..n]; self.rest = &self.rest[n..]; head }
    fn peek(&self, _hint: &str) -> &str { self.rest }
}
fn main() {
    let word;
    { let mut c = Cursor { rest: "sunset" }; word = c.take(3); println!("{}", c.peek(&String::new())); }
    println!("{word}");
}
//@ prints: set
//@ prints: sun

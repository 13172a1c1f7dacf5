//@ dialect: union
struct Two<A, B>(A | (), B | ());
#[derive(Debug)]
struct Merged<'a, T>(&'a u8 | T, Option<Box<Merged<'a, T>>>);
struct Parser<F, T> { parse: F, last: Option<T | ()> }
impl<F: Fn(&str) -> T, T> Parser<F, T> {
    fn run(&mut self, text: &str) { self.last = Some((self.parse)(text)); }
}
fn pair<A, B>(a: A, b: B) -> Two<A, B> { Two(a, b) }
fn main() {
    let kept: &'static str = {
        let short = String::from("short");
        match pair::<&'static str, &str>("long", &short).0 { long as &'static str => long, _ => "" }
    };
    let step = 1u8;
    let mut parser = Parser { parse: |text: &str| text.len() as u8 + step, last: None };
    parser.run(kept);
    println!("{} {:?} {:?}", kept, parser.last, Merged::<&u8>(&step, None));
}
//@ prints: long Some(5) Merged(1, None)

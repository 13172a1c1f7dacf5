//@ dialect: variant-infer
//@ set: variant-bounds=none
//@ prints: Key(1) Quit true 2
#[derive(Debug, Default, PartialEq)]
enum Msg { #[default] Quit, Key(u8) }
fn main() {
    let mut key = Msg::Key(1);
    let old = std::mem::take(&mut key);
    let kept = Msg::Key(2);
    println!("{:?} {:?} {} {}", old, key, (Msg::Quit, Some(1)) == (Msg::Quit, Some(1)), kept.0);
}

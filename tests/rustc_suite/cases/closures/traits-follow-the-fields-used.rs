use std::rc::Rc;
struct Note { text: String, stars: u8 }
fn copyable(f: impl Copy + Fn() -> u8) -> u8 { f() + f() }
fn sendable(f: impl Send + Fn() -> u8) -> u8 { f() }
fn main() {
    let note = Note { text: String::from("kept"), stars: 2 };
    let stars = move || note.stars;
    let pair = (Rc::new(0), 5);
    let second = || { let (_, n) = pair; n };
    println!("{} {} {}", copyable(stars), sendable(second), note.text);
}
//@ prints: 4 5 kept

//@ dialect: type-set
//@ prints: a
fn widen<U>(value: U) -> U | &'static str {
    become value
}
fn main() {
    match widen::<u8 | &'static str>(become "a") {
        text: &'static str => println!("{text}"),
        _: u8 => {}
    }
}

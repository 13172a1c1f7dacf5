//@ dialect: variant-infer
//@ set: variant-inference=annotated-only
//@ prints: 1 2 3 4 5 5 6
enum Msg { Quit, Key(u8) }
fn need(key: Msg::Key) -> u8 { key.0 }
fn peek(key: &Msg::Key) -> u8 { key.0 }
fn main() {
    let stated: Msg::Key = Msg::Key(2);
    let make: fn(u8) -> Msg::Key = Msg::Key;
    print!("{} {} {} {} ", need(Msg::Key(1)), stated.0, peek(&Msg::Key(3)), make(4).0);
    let msg = Msg::Key(5);
    if let key @ Msg::Key(_) = &msg { print!("{} ", peek(key)); }
    if let key @ Msg::Key(_) = msg { print!("{} ", need(key)); }
    println!("{}", (Msg::Key(6) as Msg::Key).0);
}

//@ dialect: variant-infer
//@ prints: 1 1 1 2 2 Quit Quit
#[derive(Clone, Copy, Debug)]
enum Msg { Quit, Key(u8), Move { x: u8 } }
fn by_value(key: Msg::Key) -> u8 { key.0 }
fn by_reference(key: &Msg::Key) -> u8 { key.0 }
fn whole(msg: &Msg) -> String { format!("{:?}", msg) }
fn main() {
    let mut msg: Msg = Msg::Key(1);
    if let key @ (Msg::Key(1) | Msg::Key(2)) = msg { print!("{} ", by_value(key)); }
    if let ref key @ Msg::Key(_) = msg { print!("{} ", by_reference(key)); }
    if let key @ Msg::Key(_) = &msg { print!("{} ", by_reference(key)); }
    if let key @ Msg::Key(_) = &mut msg { key.0 += 1; print!("{} ", key.0); }
    let pair = Some((msg, 0));
    if let Some((key @ Msg::Key(_), _)) = &pair { print!("{} ", key.0); }

    // These are used as the enum, and so keep its type.
    if let key @ Msg::Key(_) = &mut msg { *key = Msg::Quit; }
    if let quit @ Msg::Quit = &msg { print!("{} ", whole(quit)); }
    match msg {
        any @ Msg::Quit | any @ Msg::Key(_) => println!("{:?}", any),
        moved @ Msg::Move { .. } => println!("{}", moved.x),
    }
}

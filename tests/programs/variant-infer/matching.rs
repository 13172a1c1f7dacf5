//@ dialect: variant-infer
//@ prints: key 3 other
#[derive(PartialEq)]
enum Msg { Quit, Key(u8) }
use Msg::*;
const ESCAPE: Msg = Key(27);
fn code(key: &Key) -> u8 { let Key(n) = key; *n }
fn main() {
    let key = Key(3);
    let seen = match key { Quit => "quit", Key(_) => "key" };
    let named = match key { ESCAPE => "escape", Key(_) => "other" };
    match (Quit, Some(1)) { (Quit, Some(_)) => {} }
    println!("{} {} {}", seen, code(&key), named);
}

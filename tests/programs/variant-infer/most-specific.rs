//@ dialect: variant-infer
//@ prints: 1 2 3 4 5 6 7
#[derive(Clone, Debug, PartialEq)]
enum Msg { Quit, Key(u8), Move { x: u8, y: u8 } }
type Key = Msg::Key;
fn code(Msg::Key(code): Key) -> u8 { code }
fn take(_: Msg) {}
fn main() {
    let key = Msg::Key(1);
    take(key.clone());
    assert!(key != Msg::Quit);
    let Msg::Move { x, .. } = Msg::Move { x: 2, y: 0 };
    let keys = vec![Msg::Key(3), Msg::Key(0)];
    let Some(four) = Some(4);
    let either = if keys.is_empty() { Msg::Key(0) } else { Msg::Key(5) };
    let mut sum = 0;
    for Msg::Key(n) in [2, 4].into_iter().map(Msg::Key) { sum += n; }
    println!("{} {} {} {} {} {} {}", key.clone().0, x, keys[0].0, four, either.0, sum, code(Key(7)));
}

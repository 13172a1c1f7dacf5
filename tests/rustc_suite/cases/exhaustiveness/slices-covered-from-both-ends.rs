fn ends(s: &[bool]) -> u8 { match s { [] => 0, [true, ..] => 1, [.., true] => 2, [false, ..] => 3 } }
fn array(a: [bool; 2]) -> u8 { match a { [true, ..] => 0, [.., true] => 1, [false, false] => 2 } }
const YES: bool = true;
fn named(b: bool) -> u8 { match b { YES => 1, false => 0 } }
fn main() { println!("{} {} {}", ends(&[false, true]), array([false; 2]), named(true)); }
//@ prints: 2 2 1

#[derive(Debug, Default)]
struct Conf { a: u8, b: u8, name: String }
fn say(n: u8) -> u8 { println!("{n}"); n }
fn main() {
    let base = Conf { b: say(1), a: say(2), ..Default::default() };
    let name = "x".to_string();
    println!("{:?}", Conf { name, ..base });
}
//@ prints: 1
//@ prints: 2
//@ prints: Conf { a: 2, b: 1, name: "x" }

enum Void {}
fn absurd(v: Void) -> u8 { match v {} }
fn through(v: &Void) -> u8 { match *v {} }
fn paired(p: (u8, Void)) -> u8 { match p {} }
fn main() {
    let Ok(n) = Ok::<u8, Void>(6);
    match None::<Void> { None => println!("{n}") }
}
//@ prints: 6

//@ dialect: type-set
//@ prints: 8 ab 8
fn bump(v: &mut (u8 | String)) { match v { n: u8 => *n += 1, s: String => s.push('b') } }
fn main() {
    let (mut number, mut text): (u8 | String, u8 | String) = (become 7, become String::from("a"));
    bump(&mut number);
    bump(&mut text);
    print!("{} {} ", number, text);
    match number: String | u8 { ref n: u8 => println!("{}", *n), _ => {} }
}

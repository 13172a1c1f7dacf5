//@ dialect: union
//@ prints: 8 ab
fn bump(v: &mut (u8 | String)) {
    match *v {
        ref mut n as u8 => *n += 1,
        ref mut s as String => s.push('b'),
    }
}
fn show(v: &(u8 | String)) -> String {
    match v { n as u8 => (*n).to_string(), s as String => s.clone() }
}
fn main() {
    let (mut number, mut text): (u8 | String, u8 | String) = (7, String::from("a"));
    bump(&mut number);
    bump(&mut text);
    if let _ as u8 = number { println!("{} {}", show(&number), show(&text)); }
}

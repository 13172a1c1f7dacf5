//@ dialect: union
//@ prints: 8
//@ prints: 3
//@ prints: small
trait Loud {}
struct Pair(u8, u8);
fn total(v: u8 | Pair | Loud) -> u8 {
    match v {
        n as u8 + Loud => n + 100,
        p as Pair + Loud => match p { Pair(first, _) => first + p.1 },
        n as u8 => n * 2,
        p as Pair => p.0 + p.1,
        _ as Loud => 0,
    }
}
fn size(v: u8 | u16 | String) {
    match v {
        _ as (u8 | u16) => println!("small"),
        _ as String => println!("large"),
    }
}
fn main() {
    println!("{}", total(4u8));
    println!("{}", total(Pair(1, 2)));
    size(1u16);
}

//@ dialect: union
//@ outcome: stuck
fn main() {
    let (number, flag): (u8 | bool, u8 | bool) = (1, true);
    println!("{}", number == flag);
}

//@ dialect: variant-cast
//@ outcome: undefined
#[repr(union)]
enum Cell { Number(u8), Flag(bool) }
fn main() {
    let number: Cell::Number = Cell::Number(2);
    let flag = unsafe { number as Cell::Flag };
    println!("{}", flag.0);
}

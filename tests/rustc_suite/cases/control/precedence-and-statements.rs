fn tail() -> i32 { { 1 }; -2 }
fn main() {
    println!("{} {} {} {}", 1 + 2 << 3, 6 & 3 == 2, -2i32.pow(2), !0u8 as u16 + 1);
    println!("{} {} {} {}", -7 / 2, -7 % 3, -8 >> 1, 1 | 6 ^ 3 & 5);
    let n = if tail() < 0 { 1 } else { 2 } + match 0 { _ => 10 };
    println!("{n} {:?}", 1 + 1..2 * 3);
}
//@ prints: 24 true -4 256
//@ prints: -3 -1 -4 7
//@ prints: 11 2..6

#[derive(Clone, Copy)]
struct Pair { low: u8, high: u8 }
enum Level { Top = 255 }
const LIMIT: u8 = 200;
const LATER: fn() -> u8 = || LIMIT + LIMIT; //~ ERROR
fn literals() {
    let _ = -i8::MIN; //~ ERROR
    let _ = 1i32 << 32; //~ ERROR
    let _ = 1u8 >> -1; //~ ERROR
    let _ = i32::MIN % -1; //~ ERROR
    let _ = &(LIMIT * 2); //~ ERROR
    let _ = 'a' as u8 + LIMIT; //~ ERROR
    let _ = Level::Top as u8 + 1; //~ ERROR
}
fn one_unknown(n: u8, row: &[u8; 2]) {
    let _ = n / 0; //~ ERROR
    let _ = n << 8; //~ ERROR
    let _ = row[2]; //~ ERROR
    let _ = n + 255;
}
fn variables(flag: bool) {
    let Pair { low, high } = Pair { low: 0, high: 255 };
    let mut count = high;
    count += 1; //~ ERROR
    if flag {
        let _ = high / low; //~ ERROR
    }
    let _ = [1, 2][high as usize]; //~ ERROR
}
fn main() {}

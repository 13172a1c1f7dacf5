#[derive(Clone, Copy)]
#[repr(i8)]
enum Level { Low = -2, Mid, High = 1 << 4, Top }
fn main() {
    println!("{} {} {} {}", Level::Low as u8, Level::Mid as i32, Level::High as i8, Level::Top as usize);
    use std::mem::discriminant;
    println!("{} {}", discriminant(&Some(1)) == discriminant(&Some(2)), discriminant(&Some(1)) == discriminant(&None));
}
//@ prints: 254 -1 16 17
//@ prints: true false

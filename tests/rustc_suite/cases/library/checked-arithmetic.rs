fn main() {
    println!("{:?} {} {}", 250u8.checked_add(6), 250u8.wrapping_add(7), 3u8.saturating_sub(4));
    println!("{} {} {:?}", (-7i32).rem_euclid(3), (-7i32).abs(), 1i32.checked_div(0));
    println!("{} {} {}", i64::MIN, u128::MAX, 0b1011u8.count_ones());
}
//@ prints: None 1 0
//@ prints: 2 7 None
//@ prints: -9223372036854775808 340282366920938463463374607431768211455 3

#[derive(Clone, Copy)] #[repr(i8)] enum E { A = -2, B }
const M: u64 = u64::MAX >> 60;
fn main() {
    println!("{} {} {} {} {}", -7 / 2, -7 % 2, (-7i32).rem_euclid(2), 200u8 as i8, -1i8 as u128);
    println!("{} {} {} {}", 300.7f32 as u8, -1.5f64 as u32, f64::NAN as i32, u64::MAX as f32);
    println!("{} {} {} {}", E::B as u8, E::A as i64, true as i8 + 'a' as i8, 97u8 as char);
    println!("{:?} {:?} {} {}", 255u8.checked_add(1), 5i32.overflowing_sub(6), i32::MIN.wrapping_abs(), 3u8.saturating_sub(9));
    println!("{} {} {} {}", 1u32.rotate_right(1), 6u16.leading_zeros(), 2i64.pow(40), (-128i8).unsigned_abs());
    println!("{} {} {} {}", M, 1u8 << 7 >> 3, !5i32, -8i32 >> 1);
    println!("{:?} {:?} {:?}", u8::try_from(300i32).is_err(), i64::from(7u32), u32::from_str_radix("ff", 16));
    println!("{:?} {} {}", 0x1234u16.to_le_bytes(), 0.1 + 0.2, 1.0f32 / 3.0);
    println!("{} {} {}", std::i32::MAX, std::f64::consts::PI, 7.5f64 % 2.0);
    println!("{:?} {:?}", char::from_u32(0xD800), 'z'.to_digit(36));
    let mut x = 1; x += { x = 10; 1 }; println!("{}", x);
}
//@ prints: -3 -1 1 -56 340282366920938463463374607431768211455
//@ prints: 255 0 0 18446744000000000000
//@ prints: 255 -2 98 a
//@ prints: None (-1, false) -2147483648 0
//@ prints: 2147483648 13 1099511627776 128
//@ prints: 15 16 -6 -4
//@ prints: true 7 Ok(255)
//@ prints: [52, 18] 0.30000000000000004 0.33333334
//@ prints: 2147483647 3.141592653589793 1.5
//@ prints: None Some(35)
//@ prints: 11

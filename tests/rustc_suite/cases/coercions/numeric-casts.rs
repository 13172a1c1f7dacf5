fn main() {
    println!("{} {} {} {}", 300i32 as u8, -1i8 as u32, 200u8 as i8, u64::MAX as i16);
    println!("{} {} {} {}", -1.9f64 as i32, 1e9f32 as u8, -5.0f64 as u8, f64::NAN as i32);
    println!("{} {} {} {}", 'é' as u8, 97 as char, true as i8, 16_777_217i32 as f32);
    println!("{} {}", 0.1f32 as f64, u128::MAX as i128);
}
//@ prints: 44 4294967295 -56 -1
//@ prints: -1 255 0 0
//@ prints: 233 a 1 16777216
//@ prints: 0.10000000149011612 -1

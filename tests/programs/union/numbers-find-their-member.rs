//@ dialect: union
//@ prints: 255 1.5 Some(3) wide 9
fn main() {
    let byte: u8 | f32 | bool = 255;
    let float: u8 | f32 | bool = 1.5;
    let optional: Option<u16> | Vec<u8> = Some(3);
    let later = 9;
    let decided: u8 | u64 = later;
    let _: u64 = later;
    print!("{} {} {:?} ", byte, float, optional);
    match decided {
        n as u8 => println!("narrow {}", n),
        n as u64 => println!("wide {}", n),
    }
}

//@ dialect: variant-cast
//@ outcome: undefined
//@ prints: 16 32 48
// An untagged enum is bytes. A cast reinterprets them, and may read one that was never written.
#[repr(union)]
enum Pixel { Packed(u32), Channels { red: u8, green: u8, blue: u8 } }

fn main() {
    let pixel = Pixel::Packed(0x00_30_20_10);
    let channels = unsafe { pixel as Pixel::Channels };
    println!("{} {} {}", channels.red, channels.green, channels.blue);

    let grey = Pixel::Channels { red: 9, green: 9, blue: 9 };
    let packed = unsafe { grey as Pixel::Packed }; // The fourth byte is padding.
    println!("{}", packed.0);
}

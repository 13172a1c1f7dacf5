//@ dialect: type-set
//@ prints: true
fn main() {
    let fail: fn(u8 | &'static u8) -> Result<&'static u8, u8 | &'static u8> = Err;
    println!("{}", fail(become 1u8).is_err());
}

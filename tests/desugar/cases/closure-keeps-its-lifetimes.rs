//@ dialect: union
fn main() {
    let keep = |r: (&'static u8 | bool)| -> Result<&'static u8, u8> { match r { n as &'static u8 => Ok(n), _ => Err(0) } };
    println!("{:?}", keep(&2u8));
}
//@ prints: Ok(2)

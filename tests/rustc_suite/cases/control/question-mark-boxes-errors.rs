use std::{error::Error, fmt};
#[derive(Debug)]
struct TooBig(u8);
impl fmt::Display for TooBig { fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { write!(f, "{} is too big", self.0) } }
impl Error for TooBig {}
fn digit(s: &str) -> Result<u8, Box<dyn Error>> {
    let n: u8 = s.parse()?;
    if n > 9 { Err(TooBig(n))? }
    if n == 0 { return Err("zero".into()); }
    Ok(n)
}
fn main() -> Result<(), Box<dyn Error>> {
    for s in ["", "x", "300", "12", "0"] { println!("{}", digit(s).unwrap_err()); }
    println!("{}", digit("7")?);
    Ok(())
}
//@ prints: cannot parse integer from empty string
//@ prints: invalid digit found in string
//@ prints: number too large to fit in target type
//@ prints: 12 is too big
//@ prints: zero
//@ prints: 7

//@ dialect: anon-enum
//@ prints: bad digit, too big, 7, 0
//@ prints: too big
// `lenient` handles one error and forwards the rest, so its callers need no arm for that one.
use std::error::Error;
use std::fmt;
use std::num::ParseIntError;
#[derive(Debug)]
struct TooBig;
impl fmt::Display for TooBig {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { write!(f, "too big") }
}
impl Error for TooBig {}
fn lenient(text: &str) -> Result<u8, enum impl Error> {
    match digit(text) {
        Err(_: ParseIntError) => Ok(0),
        Err(other: impl Error) => Err(other as enum),
        Ok(n) => Ok(n),
    }
}
fn digit(text: &str) -> Result<u8, enum impl Error> {
    let n = text.parse::<u8>()?;
    if n > 9 { return Err(TooBig as enum); }
    Ok(n)
}
fn written(text: &str) -> Result<u8, enum(TooBig, ParseIntError)> { Ok(digit(text)?) }
fn boxed(text: &str) -> Result<u8, Box<dyn Error>> { Ok(digit(text)?) }
fn describe(text: &str) -> String {
    match written(text) { Ok(n) => n.to_string(), Err(enum.0(e)) => e.to_string(), Err(enum.1(_)) => "bad digit".into() }
}
fn main() {
    let forgiven = match lenient("x") { Ok(n) => n, Err(_: TooBig) => 99 };
    println!("{}, {}, {}, {}", describe("x"), describe("10"), describe("7"), forgiven);
    println!("{}", boxed("10").unwrap_err());
}

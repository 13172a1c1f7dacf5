use std::io::{Error, ErrorKind, Result};
fn open(name: &str) -> Result<u8> { Err(Error::new(ErrorKind::NotFound, format!("no {name}"))) }
fn size() -> Result<u8> { Ok(open("map")? + 1) }
fn main() {
    if let Err(e) = size() { println!("{e} {:?} {}", e.kind(), e.kind() == ErrorKind::Other); }
}
//@ prints: no map NotFound false

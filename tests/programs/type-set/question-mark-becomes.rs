//@ dialect: type-set
//@ prints: 12 empty bad
use std::num::ParseIntError;
fn first_number(words: &[&str]) -> Result<u8, NoneError | ParseIntError> {
    let word = words.first()?;
    Ok(word.parse::<u8>()?)
}
fn describe(words: &[&str]) -> String {
    match first_number(words) {
        Ok(n) => n.to_string(),
        Err(NoneError) => "empty".to_string(),
        Err(_: ParseIntError) => "bad".to_string(),
    }
}
fn main() { println!("{} {} {}", describe(&["12"]), describe(&[]), describe(&["x"])); }

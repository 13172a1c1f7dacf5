//@ dialect: type-set
//@ prints: blank
//@ prints: number 42
//@ prints: text forty
// Nothing goes into a set without `become`.
fn cell(text: &'static str) -> () | i64 | &'static str {
    match text.parse::<i64>() {
        Ok(number) => become number,
        Err(_) if text.is_empty() => become (),
        Err(_) => become text,
    }
}

fn main() {
    for text in ["", "42", "forty"] {
        match cell(text) {
            () => println!("blank"),
            number: i64 => println!("number {number}"),
            text: &str => println!("text {text}"),
        }
    }
}

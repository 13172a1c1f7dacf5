//@ dialect: type-set
fn narrow(v: &(u8 | char)) -> String { v.to_string() }
fn reset(v: &mut (u8 | char)) { *v = become 'r'; }
fn main() {
    let mut all: Vec<u8 | char | String> = vec![become 1u8, become 'c', become String::from("s")];
    for item in all.iter_mut() {
        match item {
            small: u8 | char if narrow(small) == "1" => reset(small),
            _ => {}
        }
    }
    for item in all {
        let small: (u8 | char) = match item { small: u8 | char => small, _: String => continue };
        match small { _: char => println!("char {}", small), _: u8 => println!("byte") }
    }
    let pair: (u8 | bool | char, u8 | bool | char) = (become 1u8, become true);
    if let (a: u8 | char, b: bool | char) = pair { println!("{} {}", a, b); }
}
//@ prints: char r
//@ prints: char c
//@ prints: 1 true

//@ dialect: anon-enum
//@ prints: index 2 holds true
fn main() {
    let inner = true as enum(char, bool);
    let nested: enum(u8, enum(char, bool)) = inner as enum;
    // The target lacks the inner enum, so its variants are placed one by one.
    let flat: enum(char, u8, bool) = nested as enum;
    match flat {
        enum.0(letter) => println!("index 0 holds {letter}"),
        enum.1(byte) => println!("index 1 holds {byte}"),
        enum.2(flag) => println!("index 2 holds {flag}"),
    }
}

//@ dialect: anon-enum
//@ prints: before
//@ outcome: panic
fn same<T>(v: enum(u8, T)) -> enum(u8, T) { v }
fn main() {
    let kept = same::<char>({ println!("before"); panic!() });
    let _pair = Some::<(u8, bool)>((1, return));
    match kept { c: char => println!("{}", c.is_alphabetic()), _ => {} }
}

//@ dialect: union
//@ prints: 5 x 7
fn or_unit<T: std::fmt::Display>(v: T | ()) -> String {
    match v { t as T + ? => t.to_string(), _ => String::new() }
}
fn beside<T>(_: T | (), other: T) -> T { other }
fn main() {
    let maybe: i32 | () = 1;
    println!("{} {} {}", or_unit(5u8), or_unit('x'), beside(maybe, 7i32));
}

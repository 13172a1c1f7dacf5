//@ dialect: union
fn pick<T>(value: T, either: T | &'static u8) -> T { match either { item as T => item, _ => value } }
fn main() {
    match pick::<u8 | &'static u8>(&6u8, &7u8) { n as u8 => println!("byte {n}"), r as &u8 => println!("ref {r}") }
}
//@ prints: ref 6

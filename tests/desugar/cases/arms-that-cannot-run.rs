//@ dialect: type-set
fn probe<T>(value: T) -> u8 {
    let held: T | char = become value;
    let mut found = 0;
    if let Some(_: char) = Some(held) { found += 1; }
    found
}
fn never(v: u8 | !) -> u8 { v }
fn only<T>(v: T | u8) -> u8 { match v { n: u8 => n, _: T => 0 } }
fn size<T>() -> usize { std::mem::size_of::<T | u32>() }
fn main() {
    println!("{} {} {} {}", probe(1u8), probe('c'), never(3), only::<!>(become 4u8));
    println!("{} {} {}", size::<u32>(), size::<u64>(), std::any::type_name::<Vec<u8>>());
}
//@ prints: 0 1 3 4
//@ prints: 4 16 alloc::vec::Vec<u8>

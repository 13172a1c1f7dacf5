//@ dialect: type-set
//@ prints: 1 x true 2 Some('y') 3
fn widen(v: u8 | char) -> u8 | char | bool { become v }
fn early(stop: bool) -> u8 | char { if stop { return become 2; } become 'n' }
fn same<T>(v: T) -> T | T { become v }
fn main() {
    let one: u8 | char = become 1;
    let mut slot = widen(become 'x');
    let before = format!("{}", slot);
    slot = become true;
    let optional: Option<u8 | char> = Some(become 'y');
    println!("{} {} {} {} {:?} {}", one, before, slot, early(true), optional, same(3));
}

//@ dialect: union
//@ prints: 99 true rest 5
trait Loud {}
trait Soft {}
struct Busy;
struct Gone;
fn last(v: u8 | bool | char) -> u32 { match v { _ as u8 => 0, _ as bool => 1, c => c as u32 } }
fn retry(r: Result<u8, Busy | Gone | bool>) -> Result<u8, Gone | bool> {
    match r { Ok(n) => Ok(n), Err(Busy) => Ok(0), Err(other) => Err(other) }
}
fn overlaps_stay(v: Loud | Soft | u8) -> Soft | u8 { match v { _ as Loud => 0u8, rest => rest } }
fn parameter<T>(v: T | u8, fallback: T) -> T { match v { _ as u8 => fallback, rest => rest } }
fn main() {
    let Err(flag as bool) = retry(Err(true)) else { return };
    println!("{} {} {} {}", last('c'), flag, parameter::<&str>(1, "rest"), parameter::<u8>(5, 6));
}

//@ dialect: union
struct Cat;
struct Dog;
fn merged<T>(value: T) -> Result<u8, T | &'static u8> {
    let fail: fn(T | &'static u8) -> Result<u8, T | &'static u8> = Err;
    fail(value)
}
fn is_cat(pet: &(Cat | Dog)) -> bool { matches!(*pet, _ as Cat) }
fn main() {
    println!("{:?}", merged::<&'static u8>(&1));
    let wrap: fn(Cat | Dog) -> Option<Cat | Dog> = Some;
    let wide: &'static u8 | Cat | Dog = Cat;
    match wide {
        _ as &'static u8 => {}
        rest if is_cat(&rest) => println!("{}", wrap(rest).is_some()),
        _ => {}
    }
}
//@ prints: Err(1)
//@ prints: true

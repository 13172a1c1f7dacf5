//@ dialect: union
#[derive(Debug)]
struct Slot<T>(T | u8);
impl<T: Copy> Clone for Slot<T> { fn clone(&self) -> Self { *self } }
impl<T: Copy> Copy for Slot<T> {}
fn main() -> Result<(), u8 | String> {
    let slot = Slot::<bool>(true);
    println!("{:?}", (slot, slot));
    Ok(())
}
//@ prints: (Slot(true), Slot(true))

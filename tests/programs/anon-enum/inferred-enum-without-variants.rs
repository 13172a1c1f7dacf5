//@ dialect: anon-enum
//@ prints: fine
trait Fault {}
fn feed() -> Result<(), enum impl Fault> { Ok(()) }
fn main() {
    let Ok(()) = feed();
    match &feed() {
        Ok(()) => println!("fine"),
        Err(_: impl Fault) => {}
    }
}

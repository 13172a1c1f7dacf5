//@ dialect: anon-enum
trait Fault {}
struct Jam;
struct Leak;
impl Fault for Jam {}
impl Fault for Leak {}
fn feed() -> Result<(), enum impl Fault> { Err(Jam as enum) }
fn retry() -> Result<(), enum impl Fault> {
    match feed() {
        Err(_: Leak) => Ok(()), //~ ERROR E0308
        Err(other: impl Fault) => Err(other as enum),
        Ok(()) => Ok(()),
    }
}
fn main() {
    match retry() {
        Ok(()) | Err(_: Jam) => {}
    }
}

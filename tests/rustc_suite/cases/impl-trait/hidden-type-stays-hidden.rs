use std::fmt::Display;
fn number() -> impl Display { 1u8 }
fn other() -> impl Display { 1u8 }
fn main() {
    let _: u8 = number(); //~ ERROR E0308
    number() + 1; //~ ERROR E0369
    number().pow(2); //~ ERROR E0599
    let _ = [number(), other()]; //~ ERROR E0308
}

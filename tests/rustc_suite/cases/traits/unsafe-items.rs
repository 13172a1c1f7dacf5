unsafe trait Raw { unsafe fn bits(&self) -> u8; }
unsafe impl Raw for bool { unsafe fn bits(&self) -> u8 { *self as u8 } }
unsafe fn twice(r: impl Raw) -> u8 { r.bits() * 2 }
fn main() {
    let call = || unsafe { twice(true) };
    println!("{}", call());
}
//@ prints: 2

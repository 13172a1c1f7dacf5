struct Counter { n: u8 }
impl Counter {
    fn get() -> u8 { self.n } //~ ERROR E0424
    fn bare(&self) -> u8 { n } //~ ERROR E0425
}
fn free() -> Self { todo!() } //~ ERROR E0411

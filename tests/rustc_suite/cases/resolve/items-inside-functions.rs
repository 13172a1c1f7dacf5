fn main() {
    println!("{}", later().0);
    struct Local(u8);
    fn later() -> Local { Local(BASE + 1) }
    const BASE: u8 = 4;
    { impl Local { fn double(&self) -> u8 { self.0 * 2 } } }
    let later = later().double();
    println!("{later}");
}
//@ prints: 5
//@ prints: 10

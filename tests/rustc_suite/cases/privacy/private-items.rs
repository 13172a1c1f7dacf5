mod vault {
    fn code() {}
    struct Gold;
    mod back { pub fn door() {} }
    pub struct Pin(u8);
}
use vault::Gold; //~ ERROR E0603
fn main() {
    vault::code(); //~ ERROR E0603
    vault::back::door(); //~ ERROR E0603
    let _ = vault::Pin(1); //~ ERROR E0603
}

struct Door;
impl Door {
    fn a(self: u8) {} //~ ERROR E0307
    fn b(self: Option<Self>) {} //~ ERROR E0307
    fn boxed(self: Box<Self>) {}
}
fn main() { Door.boxed(); } //~ ERROR E0599

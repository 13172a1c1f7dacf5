trait Spec { const SIZE: usize; type Unit; fn run(); }
impl Spec for u8 {
    const SIZE: u8 = 1; //~ ERROR E0326
    type Unit = ();
    fn run() {}
    fn run() {} //~ ERROR E0201
}
fn size() -> usize { Spec::SIZE } //~ ERROR E0790
fn run() { Spec::run() } //~ ERROR E0790

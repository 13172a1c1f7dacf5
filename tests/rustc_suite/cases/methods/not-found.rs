struct Lamp;
impl Lamp { fn new() -> Lamp { Lamp } }
mod ext { pub trait Glow { fn glow(&self) {} } impl Glow for super::Lamp {} }
fn main() {
    Lamp.flash(); //~ ERROR E0599
    Lamp.new(); //~ ERROR E0599
    Lamp.glow(); //~ ERROR E0599
    Lamp::old(); //~ ERROR E0599
    Some(1u8).pow(2); //~ ERROR E0599
}

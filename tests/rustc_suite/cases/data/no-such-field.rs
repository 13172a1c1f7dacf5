struct Pen { ink: u8 }
impl Pen { fn level(&self) -> u8 { self.ink } }
fn read(p: Pen, t: (u8, u8), n: u8) {
    p.nib; //~ ERROR E0609
    t.2; //~ ERROR E0609
    n.low; //~ ERROR E0610
    p.level; //~ ERROR E0615
    p.ink(); //~ ERROR E0599
}

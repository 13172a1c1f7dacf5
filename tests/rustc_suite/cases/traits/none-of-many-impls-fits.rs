struct Wrap<T>(T);
trait Name { fn name(&self) {} }
impl Name for Wrap<u8> {} impl Name for Wrap<u16> {} impl Name for Wrap<u32> {} impl Name for Wrap<u64> {}
impl Name for Wrap<(u8, u8)> {}
impl Wrap<u8> { fn size(&self) {} } impl Wrap<u16> { fn size(&self) {} } impl Wrap<u32> { fn size(&self) {} }
impl Wrap<u64> { fn size(&self) {} } impl Wrap<char> { fn size(&self) {} }
fn main() {
    Wrap((1u8, true)).name(); //~ ERROR E0599
    Wrap(true).size(); //~ ERROR E0599
}

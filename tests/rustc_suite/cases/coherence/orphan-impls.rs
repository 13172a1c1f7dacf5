struct Mine;
impl Default for Vec<Mine> { fn default() -> Self { todo!() } } //~ ERROR E0117
impl std::ops::Neg for (Mine, Mine) { type Output = (); fn neg(self) {} } //~ ERROR E0117
impl<T> std::ops::Add<Mine> for T { type Output = (); fn add(self, _: Mine) {} } //~ ERROR E0210
fn main() {}

struct Plain;
struct Cell<T>(T);
impl<T: Copy> Cell<T> { fn get(&self) {} }
impl<T> Cell<T> { fn dup(&self) where T: Clone {} }
fn main() {
    Cell(Plain).get(); //~ ERROR E0599
    Cell(Plain).dup(); //~ ERROR E0277
    vec![Plain].clone(); //~ ERROR E0599
    Plain.to_string(); //~ ERROR E0599
}

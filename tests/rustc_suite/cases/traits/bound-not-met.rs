trait Loud {}
impl Loud for u8 {}
impl<T: Loud> Loud for Vec<T> {}
fn shout<T: Loud>(_: T) {}
fn relay<T>(t: T) { shout(t); } //~ ERROR E0277
fn main() {
    shout(vec![1u8]);
    shout(vec!['a']); //~ ERROR E0277
    shout(&1u8); //~ ERROR E0277
}

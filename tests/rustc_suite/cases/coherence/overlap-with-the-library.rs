#[derive(Clone)] //~ ERROR E0119
struct Id(u8);
impl Clone for Id { fn clone(&self) -> Id { Id(0) } }
impl<T> From<T> for Id { fn from(_: T) -> Id { Id(0) } } //~ ERROR E0119
fn main() {}

#[derive(Clone)]
struct Handle;
impl Copy for Handle {} //~ ERROR E0184
impl Drop for Handle { fn drop(&mut self) {} }
fn main() {}

//@ dialect: type-set
crate base { pub trait From<T> {} }
struct Mine;
struct Also;
impl base::From<Mine | Also> for u8 {}
impl base::From<Mine | bool> for u8 {} //~ ERROR E0117
impl<T> base::From<Mine | T> for char {} //~ ERROR E0210

trait A {}
impl<T> A for T {}
impl A for u8 {} //~ ERROR E0119
trait B {}
impl<T> B for (T, u8) {}
impl<T> B for (u8, T) {} //~ ERROR E0119
trait C {}
impl<T: Copy> C for T {}
impl<T: Default> C for T {} //~ ERROR E0119

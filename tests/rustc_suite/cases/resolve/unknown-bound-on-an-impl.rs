trait Tr { fn f(); }
struct S<T>(T);
impl<T: Gone> Tr for S<T> { } //~ ERROR E0405
struct W<T: Tr>(T);
struct U(W<S<u8>>);

struct C<const N: usize>;
fn a(_: C<Vec<Gone>>) {} //~ ERROR E0425 E0747
trait Tr { type A; fn f(); }
impl<T> Tr for u8 { type A = T; fn f() {} } //~ ERROR E0207
fn g(x: <u8 as Tr>::A) -> bool { x }
impl Tr for Vec<Gone> { type A = u8; fn f() {} } //~ ERROR E0425
fn h(x: <Vec<u8> as Tr>::A) -> bool { x }

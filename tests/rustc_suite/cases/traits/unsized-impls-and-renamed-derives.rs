use std::fmt::Debug as Show;
#[derive(Show)]
struct Tail<T: ?Sized>(T);
trait Take { fn take(self) where Self: Sized; }
impl Take for Tail<str> {}
impl Take for Tail<u8> {} //~ ERROR E0046
fn diverging<F: Fn() -> !>() {} //~ ERROR E0658

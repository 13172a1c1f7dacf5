// An associated type is given once for each trait that declares it, and for each list of that trait's arguments.
trait Convert<T> { type Into; }
trait Half: Convert<u8, Into = u8> + Convert<char> {}
fn half(_: &dyn Half) {} //~ ERROR E0191
trait Keeps<T>: Convert<T, Into = T> {}
trait Whole: Keeps<u8> + Keeps<char> + Convert<u8> {}
fn whole(_: &dyn Whole) {}
trait Hiding: Convert<u8> { type Into; }
fn hiding(_: &dyn Hiding<Into = u8>) {} //~ ERROR E0191
fn main() {}

//@ dialect: variant-cast
// A variant's impls are its own.
enum Lamp { Off, On(u8) }
trait Lit {}
impl Lit for Lamp::On {}

prove for<T: Lit> T ~> Lamp => T == Lamp::On;
refute for<T, U: Lit> T ~> U => T: Lit;
refute for<T: Lit, U> T ~> U => U: Lit;
prove for<T, U: Send> T ~> U => T: Send;

//@ dialect: variant-infer
// Variant types, of declared enums and of those not declared yet.
enum Lamp { Off, On(u8), Broken(Never) }
enum Never {}
trait Lit {}
impl Lit for Lamp {}

prove for<T> T ~> Lamp => T == Lamp or T == Lamp::Off or T == Lamp::On or T == Lamp::Broken;
prove for<T, U, V> T ~> U and T ~> V => T == U or T == V or U == V;
prove for<T, U, V> T ~> U and U ~> V => T == U or U == V;
refute for<T, U> T ~> U => T == U;
refute for<T, U, V> T ~> V and U ~> V => T ~> U or U ~> T;
prove for<T, U> Vec<T> ~> Vec<U> => T == U;

prove for<T, U: Lit> T ~> U => T: Lit;
prove for<T: Lit, U> T ~> U => U: Lit;
prove for<T, U: PartialOrd> T ~> U => T: PartialEq;
prove for<T, U> T ~> U and useful(T; _) => useful(U; _);
refute for<T, U> T ~> U and useful(U; _) => useful(T; _);

prove for<T> x: Option<T>::Some |- x.unwrap() : T;

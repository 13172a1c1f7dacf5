//@ dialect: rust
// Impls as clauses over types that the judgment may not name.
use std::fmt::{Debug, Display};
use std::rc::Rc;

struct Oak;
struct Elm;
struct Crate<X>(X);
trait Tall {}
trait Giant: Tall {}
trait Seen {}
trait Twin {}
trait Deep {}
trait Bears { type Fruit; }
trait Shades { type Shadow: Tall; }
trait Egg {}
trait Hen {}
trait Lasts {}
impl Tall for Oak {}
impl<X: Tall> Tall for Vec<X> {}
impl<X: Tall> Seen for X {}
impl<X> Twin for (X, X) {}
impl<X: Tall> Deep for Crate<Option<Vec<X>>> {}
impl Bears for Oak { type Fruit = u8; }
impl<X: Bears> Bears for Crate<X> { type Fruit = Vec<X::Fruit>; }
impl<X: Hen> Egg for X {}
impl<X: Egg> Hen for X {}
impl Lasts for &'static u8 {}

// Impls and supertraits
prove for<T> T: Tall => Vec<Vec<T>>: Tall;
prove for<T> Vec<T>: Tall => T: Tall;
prove for<T: Giant> T: Seen;
refute for<T: Tall> T: Giant;
refute for<T: Seen> T: Tall;
prove for<T: Tall> T != Elm;
refute for<T: Tall> T == Oak or T == Vec<Oak>;

// Headers that repeat a parameter, or look inside one
prove for<T, U> (T, U): Twin => T == U;
prove for<T: Tall> Crate<Option<Vec<T>>>: Deep;
prove exists<T> Crate<T>: Deep;
refute exists<T> Crate<Vec<T>>: Deep;
prove for<T> Crate<Option<T>>: Deep => T: Tall;

// Derivations are finite
refute Oak: Egg;
refute generic<T> T: Hen;
prove generic<T: Egg> T: Hen;

// Associated types
prove Crate<Crate<Oak>>: Bears<Fruit = Vec<Vec<u8>>>;
prove <Crate<Oak> as Bears>::Fruit == Vec<u8>;
prove for<T, U, V> T: Bears<Fruit = U> and T: Bears<Fruit = V> => U == V;
prove for<T: Bears<Fruit = Elm>> T::Fruit == Elm;
refute for<T: Bears> T::Fruit != T;
prove for<T: Shades> T::Shadow: Seen;
prove generic<T: Shades> T::Shadow: Seen;
refute generic<T: Bears> T::Fruit: Seen;
prove generic<I: Iterator<Item = u8>> I: IntoIterator<Item = u8>;
prove generic<F: Fn(u8) -> bool> F: FnOnce(u8) -> bool;

// The library, and what the compiler supplies
prove for<T: Copy> Option<(T, u8)>: Clone;
refute for<T: Clone> Vec<T>: Copy;
prove for<T: Ord> T: PartialEq;
prove for<T: PartialEq> Vec<Vec<T>>: PartialEq;
refute for<T: Debug> T: Display;
prove for<T: Display> T: ToString;
prove for<T, U: From<T>> T: Into<U>;
prove for<T> Crate<T>: Send => T: Send;
refute for<T> T: Send;
refute for<T: Sync> T: Send;
refute exists<T> Rc<T>: Send;
prove fn(u8) -> bool: Fn(u8) -> bool;

// Lifetimes
prove for<'a> &'a u8: Lasts => 'a: 'static;
refute generic<'a> &'a u8: Lasts;

// A witness has only impls that Rust allows
trait Feeds<X: Tall> {}
prove for<T, U: Feeds<T>> T: Seen;
prove exists<T> T: Fn(u8) -> bool;

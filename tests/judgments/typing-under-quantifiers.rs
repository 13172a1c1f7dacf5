//@ dialect: union
trait Ripe { fn age(&self) -> u8 { 1 } }
struct Pear;
impl Ripe for Pear {}

prove for<T: Ripe> t: T | Pear |- t.age() : u8;
prove for<T, U> t: T, u: U, c: bool |- if c { t } else { u } : T | U;
prove for<T, E> r: Result<T, E> |- Ok(r?) : Result<T, E | Pear>;
prove for<T, U> r: Result<u8, T> |- Ok(r?) : Result<u8, T | U>;
prove for<T, U> t: T |- t as (T | U) : T | U;
prove for<T, U> T ~> U => (t: T |- t : U);
prove exists<T> T != u8 and (t: T |- t : u8);

// What holds of an opaque parameter can fail for an instance: `T = &u8` clones the `u8`, and `1` can fit `T` too.
prove generic<T: Clone> t: T |- t.clone() : T;
refute for<T: Clone> t: T |- t.clone() : T;
prove generic<T> |- 1 : T | u8;
refute for<T> |- 1 : T | u8;

// A `&mut` is reborrowed where another value would be copied or moved.
refute for<T> x: Vec<T> |- x[0] : T;
refute for<T> x: &(T, u8) |- x.0 : T;
prove for<T: Copy> x: &(T, u8) |- x.0 : T;
prove for<T> x: Box<T> |- *x : T;

// Arms keep the members that they were written for.
refute for<T> x: T | Pear |- match x { _ as T => 1, _ as Pear => 2 } : u8;
prove for<T> x: T | Pear |- match x { _ as T => 1, _ as Pear => 2, _ as T + Pear => 3 } : u8;

refute for<'a, 'b> x: &'a u8 |- x : &'b u8;
prove for<'a: 'b, 'b> x: &'a u8 |- x : &'b u8;
prove for<'a, T> x: &'a T |- x : &'a T | u8;
refute for<'a, T> x: &'a T |- x : &'static T | u8;
prove for<'a, T> x: &'a Option<T> |- match x { Some(y) => y, None => todo!() } : &'a T;
refute for<'a, T> x: &'a Option<T> |- match x { Some(y) => y, None => todo!() } : &'static T;
refute x: u8 |- &x : &'static u8;

//@ dialect: union
// A variable may hold trait members that neither the judgment nor its file names.
struct Oak;
struct Log;
trait Tall {}
trait Bears { type Fruit; }
impl<X: Tall> From<X> for Log { fn from(_: X) -> Log { Log } }
impl<X> Bears for X { type Fruit = u8; }

refute for<T> u8 ~> T => T | u8 == T;
prove exists<T> Oak ~> T and not (Log ~> T) and T | Oak != T;
refute for<T> T | Oak != T => exhaustive(T | Oak; _ as T, _ as Oak);
refute for<T> useful(T | Oak; _ as Oak) or T | Oak == T;
refute for<T> (n: u8 |- n : T) => T | u8 == T;

// What is true of every trait is still proved
prove for<T> Oak ~> T and T ~> Oak => T == Oak;
prove for<T, U> T ~> U and U: Clone => T: Clone;
prove for<T: Tall> not (Oak ~> T);
prove for<T> not (Oak ~> T) => useful(T | Oak; _ as Oak);
prove for<T, U> T ~> U => exhaustive(T | U; _ as U + ?);

// A trait member converts by what its implementers have, and not by an impl for the member itself
prove Tall ~> Into<Log> | Oak;
refute Tall ~> Into<Tall | !> | Oak;
refute for<T> T == Tall => not (T ~> Into<Log> | Oak);

// A member's own associated type comes before that of a blanket impl
refute for<T> T == Bears<Fruit = bool> | ! => T: Bears<Fruit = u8>;

//@ dialect: union
// Trait members, automatic impls, impls on unions, and overlapping arms.
struct Oak;
struct Elm;
struct Ash;
trait Tall {}
trait Giant: Tall {}
trait Old {}
trait Seen {}
trait Pair {}
trait Beside {}
trait Bears { type Fruit; }
impl Tall for Oak {}
impl<X: Old> Seen for X {}
impl Pair for Elm | Ash {}
impl<X: Tall> Beside for X | Ash {}
impl Bears for Oak { type Fruit = u8; }
impl Bears for Elm { type Fruit = u8; }
impl Bears for Ash { type Fruit = bool; }

// A trait member takes what implements it, so conversion is no longer inclusion
prove for<T: Tall> T ~> Tall | Elm;
prove for<T> T ~> Giant => T ~> Tall;
refute for<T, U> T ~> U => T | U == U;
refute for<T, U> T ~> U and U ~> T => T == U;
prove for<T, U, V> T ~> U and U ~> V => T ~> V;

// Automatic impls
prove for<T: Tall, U: Tall> T | U: Tall;
prove for<T, U> T | U: Tall => T: Tall;
prove for<T: PartialEq, U: PartialEq> T | U: PartialEq;
prove Oak | Elm: Bears<Fruit = u8>;
refute Oak | Ash: Bears;
refute for<T: Bears, U: Bears> T | U: Bears;
prove for<T: Bears<Fruit = u8>> T | Oak: Bears<Fruit = u8>;
prove !: Bears<Fruit = !>;

// An impl on a union is not one on its members
refute for<T: Pair, U: Pair> T | U: Pair;
refute for<T, U> T | U: Pair => T: Pair;
prove Oak | Ash: Beside;
refute Elm | Ash: Beside;
prove for<T: Tall> T | Ash: Beside;

// Overlaps
prove exhaustive(Oak | Tall; _ as Oak + Tall, _ as Tall);
refute useful(Giant | Tall; _ as Giant);
refute useful(Old | Seen; _ as Old);
prove useful(Old | Seen; _ as Seen);
prove generic<T> useful(Vec<T> | Vec<u8>; _ as Vec<T> + Vec<u8>);
refute generic<T> useful(Vec<T> | Vec<Vec<T>>; _ as Vec<T> + Vec<Vec<T>>);
refute generic<T: Tall> useful(T | Tall; _ as T);

// Members count as written, each substituted on its own
prove for<T, U> exhaustive(T | U; _ as T, _ as U, _ as T + U);
refute for<T, U> exhaustive(T | U; _ as T, _ as U);
prove for<T, U> T == u8 and U == u8 => not useful(T | U; _ as T);
prove for<T> exhaustive(T | Oak; _ as T + ?, _ as Oak);

//@ dialect: union
//@ set: overlap=closed
//@ set: foreign-trait-arms=allow
//@ set: auto-impl=dispatchable
//@ set: lifetimes=static-only
// The union dialect under its other readings.
struct Oak;
struct Elm;
trait Tall {}
trait Old {}
trait Grow { fn grow() -> Self; }
impl Tall for Oak {}
impl Old for Elm {}
impl<X: Tall> Tall for Vec<X> {}

prove exhaustive(Tall | Old; _ as Tall, _ as Old);
refute useful(Elm | Tall; _ as Elm + Tall);
prove generic<T> useful(Vec<T> | Tall; _ as Vec<T> + Tall);
refute for<T: Tall + Old> exhaustive(Tall | Old; _ as Tall, _ as Old);

prove exhaustive(Oak | Elm; _ as Tall + ?, _ as Elm);
refute exhaustive(Oak | Elm; _ as Tall + ?);

refute for<T: Grow, U: Grow> T | U: Grow;
prove for<T, U> T | U: Grow and T != ! and U != ! => T == U;

refute for<'a> &'a u8 ~> &'a u8 | Oak;
prove for<'a, T> &'a u8 ~> &'a u8 | T => T ~> &'static u8 or 'a: 'static;

// A trait that nothing implements has no values, until a witness brings an impl
trait Rare {}
trait Lost {}
prove exhaustive((bool, Rare | Lost); (true, _ as Rare));
refute for<T: Rare> exhaustive(Option<Rare | Lost>; None);

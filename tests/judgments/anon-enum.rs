//@ dialect: anon-enum
// Indexed enums, where a variable may itself be an enum of any width.
trait Tall {}

// Proofs that need no unrolling
prove for<T> T ~> enum(T) at 0;
prove for<T> T ~> enum(A, B) => T ~> enum(B, C, A);
prove for<T> A ~> T at 0 and B ~> T at 1 => enum(B, A, B) ~> T;
prove for<T, U, V> T ~> V at 0 and U ~> V at 0 => T == U;
prove for<T, U> not (T ~> U at 0 and U ~> T at 0);

// Counterexamples that are enums
refute for<T, U> T ~> U and U ~> T => T == U;
refute for<T> A ~> T => T == A or T == enum(A);
prove exists<T> A ~> T at 6 and B ~> T at 2;
refute for<T> T ~> enum(A) => exhaustive(T; _: A);

// Arms are resolved after substitution
prove for<T> exhaustive(T; _: T);
prove for<T> not useful(T; _: A, _: A);
prove for<T> exhaustive(enum(T, bool); _: T, true: bool, false: bool);
refute for<T> useful(enum(T, bool); _: T, enum.1(_));
prove for<T: Tall> exhaustive(enum(T, A); _: impl Tall, _: A);

// Lifetimes are checked once the route is chosen
prove for<'a, 'b> enum(&'a u8, &'b u8) ~> enum(&'a u8) => 'b: 'a;
refute exists<'a, 'b> &'a u8 ~> enum(&'a u8, &'b u8);

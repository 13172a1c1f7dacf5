//@ dialect: anon-enum
// The variants of `enum(T, U)` are numbered, so their order counts and nothing collapses.
refute for<T, U> enum(T, U) == enum(U, T);
prove for<T, U> enum(T, u8) == enum(U, u8) => T == U;

// Inside a generic function `u8` has one place to go. After substitution it may have two.
prove generic<T> u8 ~> enum(u8, T) at 0;
refute for<T> u8 ~> enum(u8, T);

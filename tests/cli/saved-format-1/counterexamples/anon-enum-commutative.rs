//@ dialect: anon-enum
// False when T = X, U = Y, given `struct X; struct Y;`.
prove for<T, U> enum(T, U) == enum(U, T);

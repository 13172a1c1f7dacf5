//@ dialect: type-set
// Equality and `become` for sets of any depth and width.
struct Grid<const N: usize>;
type Code<const N: u8> = const N | const 0u8;

// Laws
prove for<T, U, V> T ~> V and U ~> V => T | U ~> V;
prove for<T, U> T ~> U => T | U == U;
prove for<T, U> Vec<T | U> | Vec<U | T> == Vec<T | U>;
prove for<T, U> (T, U | A) == (U, T | A) => T == U;
prove for<T> T ~> A => T == A or T == !;
prove for<T> T ~> Vec<T | A> => T == !;

// No type is a part of itself, by any detour
prove for<T, U> not (T == Vec<U> and U == Option<T> | A);
prove for<T, U, V> not (Vec<T> ~> U and Box<U> ~> V and (V, A) ~> T);
prove exists<T, U> Vec<T> ~> U and T ~> U and T != !;

// Counterexamples that need several types which the judgment does not name
refute for<T, U> T ~> U or U ~> T;
refute for<T, U, V> T ~> U | V => T ~> U or T ~> V;
refute for<T, U, V, W> T ~> U | V | W or U ~> T | V | W or V ~> T | U | W or W ~> T | U | V;
prove exists<T, U, V> not T ~> U and not T ~> V and T ~> U | V and not U ~> T | V and not V ~> T | U;

// Counterexamples that are deep
refute for<T, U> T == Vec<Vec<Vec<Vec<U>>>> => U != Option<Option<Option<A | B>>>;
refute for<T, U> Vec<T> | Vec<U> == Vec<A> | Vec<B> => T == A;

// Consts
prove for<const N: usize, const M: usize> Grid<N> == Grid<M> => [A; N] == [A; M];
refute for<const N: u8> Code<N> != const 0u8;
prove exists<const N: u8> const 200u8 ~> Code<N>;
refute exists<const N: u8> const 1u32 ~> Code<N>;

// Unsized types are in range only on request
prove for<T> T != str;
refute for<T: ?Sized> T != str;
refute for<T: ?Sized> T: Sized;

// Lifetimes
prove for<'a, T> T | &'static u8 ~> T | &'a u8;
refute for<'a, T> T | &'a u8 ~> T | &'static u8;
prove for<'a, 'b> &'a u8 | &'b u8 ~> &'a u8 => 'b: 'a;
prove for<'a, 'b, 'c> 'a: 'b and 'b: 'c => 'a: 'c;
refute for<'a, 'b> 'a: 'b or 'b: 'a;
prove for<'a, T> T ~> &'a u8 => T ~> &'static u8;
refute for<T> T != fn(&u8);
prove for<T> T | fn(&u8) == fn(&u8) | T;
prove for<T> T ~> T | fn(&u8);
prove generic<'a, const N: usize> Grid<N>: 'a;

// Matches
prove for<T> exhaustive(T | Option<A>; _: T, Some(_), None);
refute for<T> exhaustive(T | bool; true, false);
prove for<T> T ~> bool => exhaustive(T | bool; true, false);
refute for<T> useful(T | A; _: A, _: T);
prove for<T, U> T ~> U => not useful(T | U; _: U, _: T);
refute for<T, U> not useful(T | U; _: U, _: T) => T ~> U;
prove for<T, U> U != ! and not useful(&(T | U); &(_: U), &(_: T)) => T ~> U;
prove for<T> exhaustive((T | A, T | A); (_: T, _), (_, _: T), (A, A));
prove for<T> exhaustive(Option<T> | Option<A>; None: Option<T>, Some(_): Option<T>, _: Option<A>);
refute for<T> useful(Option<T> | Option<bool>; _: Option<T>, Some(true): Option<bool>);
prove exhaustive(const 1u8 | u8; 1: u8, _: u8);
refute exhaustive(const 1u8 | u8; _: u8);
prove for<T> exhaustive(T | bool; _: T, true, false);

// Arms stay right where the set becomes empty.
prove for<T, U> x: T | U |- match x { t: T => become t, u: U => become u } : U | T;

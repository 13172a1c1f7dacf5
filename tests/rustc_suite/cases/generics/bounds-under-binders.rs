trait Lend<'a> { type Out; }
fn unnamed<T: for<'a> Lend<'a>>(_: T::Out) {} //~ ERROR E0212
fn inferred<T: for<'a> Lend<'a>>() { let _: Option<T::Out> = None; }
fn unconstrained<I: for<'a> Iterator<Item = &'a u8>>() {} //~ ERROR E0582
struct Copied<T: Copy>(T);
fn left_to_callers(_: for<'a> fn(Copied<&'a mut u8>)) where for<'a> String: Copy {}
fn twice<T: ?Sized + ?Sized>() {} //~ ERROR E0203
fn implies_nothing<'a, T, I: Iterator<Item = &'a T>>() {} //~ ERROR E0309
struct Fallback<T = u8>(T) where Vec<T>: Copy; //~ ERROR E0277

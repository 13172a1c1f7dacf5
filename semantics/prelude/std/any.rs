//! The names of types.

#[intrinsic]
pub fn type_name<T: ?Sized>() -> &'static str;

pub fn type_name_of_val<T: ?Sized>(_val: &T) -> &'static str { type_name::<T>() }

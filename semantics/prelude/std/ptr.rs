//! The functions on raw pointers that are called with references, which is all that the model has.

#[intrinsic = "same_address"]
pub fn eq<T: ?Sized>(a: &T, b: &T) -> bool;

#[intrinsic = "copy"]
pub const unsafe fn read<T>(src: &T) -> T;

#[intrinsic = "overwrite"]
pub const unsafe fn write<T>(dst: &mut T, src: T);

#[intrinsic]
pub const unsafe fn replace<T>(dst: &mut T, src: T) -> T;

#[intrinsic]
pub const unsafe fn swap<T>(x: &mut T, y: &mut T);

#[intrinsic = "run_destructors"]
pub unsafe fn drop_in_place<T: ?Sized>(to_drop: &mut T);

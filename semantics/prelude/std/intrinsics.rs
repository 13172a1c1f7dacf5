//! What the rest of the prelude cannot say in Rust. The interpreter supplies the bodies.

/// Moves a value out from behind a reference, and leaves its place vacant.
#[intrinsic]
pub(crate) fn take_out<T>(place: &T) -> T;

/// The same reference, mutable and for any lifetime.
#[intrinsic]
pub(crate) const fn unchecked_mut<'a, T: ?Sized>(place: &T) -> &'a mut T;

/// Drops a value where it is, and leaves its place vacant.
#[intrinsic]
pub(crate) fn drop_in_place<T>(place: &T);

#[intrinsic]
pub(crate) const fn subslice<T>(items: &[T], start: usize, end: usize) -> &[T];

#[intrinsic]
pub(crate) fn substring(text: &str, start: usize, end: usize) -> &str;

#[intrinsic]
pub(crate) const fn no_items<T>() -> Box<[T]>;

#[intrinsic]
pub(crate) fn insert_item<T>(items: &mut Box<[T]>, index: usize, item: T);

#[intrinsic]
pub(crate) fn remove_item<T>(items: &mut Box<[T]>, index: usize) -> T;

#[intrinsic]
pub(crate) fn box_text(text: &str) -> Box<str>;

#[intrinsic]
pub(crate) fn splice_text(text: &mut Box<str>, start: usize, end: usize, new: &str);

/// `as`, from any scalar to any other.
#[intrinsic]
pub(crate) const fn cast<T, U>(value: T) -> U;

/// The same number in another integer type, if it is in that type's range.
#[intrinsic]
pub(crate) fn fit<T, U>(value: T) -> Option<U>;

/// The part that an index or a range selects, as `get` gives it.
#[intrinsic]
pub(crate) fn select<T: ?Sized, I: crate::slice::SliceIndex<T>>(whole: &T, index: I) -> Option<&I::Output>;

/// The same items as an array, if there are just that many.
#[intrinsic]
pub(crate) const fn as_array<T, const N: usize>(items: &[T]) -> Option<&[T; N]>;

/// The type that a trait object was made from.
#[intrinsic]
pub(crate) fn erased_type<T: ?Sized>(object: &T) -> crate::any::TypeId;

/// A reference, `Box` or `Rc` to a trait object, as one to the type that it was made from.
#[intrinsic]
pub(crate) fn narrow<P, Q>(pointer: P) -> Q;

/// The same bits again. The two share whatever the value owns.
#[intrinsic = "copy"]
pub(crate) const fn alias<T>(value: &T) -> T;

/// Ends the run as `unsupported`.
#[intrinsic]
pub(crate) fn beyond_the_model(what: &str) -> !;

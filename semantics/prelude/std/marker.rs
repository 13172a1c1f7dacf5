//! Traits that describe a type and have no methods.

use crate::cmp::Ordering;
use crate::fmt;
use crate::hash::{Hash, Hasher};

pub trait Sized {}

pub trait Copy: Clone {}

pub unsafe trait Send {}

pub unsafe trait Sync {}

pub trait Unpin {}

/// Nothing implements this. An impl that asks for it keeps a type from being `Send` or `Sync`.
pub(crate) trait Unmet {}

pub struct PhantomData<T: ?Sized>;

#[each(Scalar = scalars)]
impl Copy for Scalar {}

impl Copy for ! {}

impl Copy for () {}

#[tuples]
impl<T: Copy> Copy for Tuple<T> {}

impl<T: ?Sized> Copy for &T {}

impl<T: Copy, const N: usize> Copy for [T; N] {}

unsafe impl<T: ?Sized + Sync> Send for &T {}

unsafe impl<T: ?Sized + Send> Send for PhantomData<T> {}

unsafe impl<T: ?Sized + Sync> Sync for PhantomData<T> {}

impl<T: ?Sized> Copy for PhantomData<T> {}

impl<T: ?Sized> Clone for PhantomData<T> {
    fn clone(&self) -> Self { PhantomData }
}

impl<T: ?Sized> Default for PhantomData<T> {
    fn default() -> Self { PhantomData }
}

impl<T: ?Sized> PartialEq for PhantomData<T> {
    fn eq(&self, _other: &Self) -> bool { true }
}

impl<T: ?Sized> Eq for PhantomData<T> {}

impl<T: ?Sized> PartialOrd for PhantomData<T> {
    fn partial_cmp(&self, _other: &Self) -> Option<Ordering> { Some(Ordering::Equal) }
}

impl<T: ?Sized> Ord for PhantomData<T> {
    fn cmp(&self, _other: &Self) -> Ordering { Ordering::Equal }
}

impl<T: ?Sized> Hash for PhantomData<T> {
    fn hash<H: Hasher>(&self, _state: &mut H) {}
}

impl<T: ?Sized> fmt::Debug for PhantomData<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "PhantomData<{}>", crate::any::type_name::<T>())
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PhantomPinned;

impl Unpin for PhantomPinned where PhantomPinned: Unmet {}

#[each(Reference = &T, &mut T)]
impl<T: ?Sized> Unpin for Reference {}

impl<T: ?Sized + Unpin> Unpin for PhantomData<T> {}

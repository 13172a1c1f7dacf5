//! Owned pointers.

use crate::marker::PhantomData;
use crate::cmp::Ordering;
use crate::rc::Rc;

pub struct Box<T: ?Sized>(PhantomData<T>);

impl<T> Box<T> {
    #[intrinsic = "allocate"]
    pub fn new(x: T) -> Box<T>;
}

impl<T: ?Sized> Box<T> {
    #[intrinsic]
    pub fn leak<'a>(b: Box<T>) -> &'a mut T;
}

impl<T: ?Sized> Unpin for Box<T> {}

impl<T: Clone> Clone for Box<T> {
    fn clone(&self) -> Self { Box::new(T::clone(&**self)) }
}

impl<T: Clone> Clone for Box<[T]> {
    fn clone(&self) -> Self { self.to_vec().into_boxed_slice() }
}

impl Clone for Box<str> {
    fn clone(&self) -> Self { crate::intrinsics::box_text(self) }
}

impl From<&str> for Box<str> {
    fn from(value: &str) -> Self { crate::intrinsics::box_text(value) }
}

impl From<String> for Box<str> {
    fn from(value: String) -> Self { value.into_boxed_str() }
}

impl<T> From<Vec<T>> for Box<[T]> {
    fn from(value: Vec<T>) -> Self { value.into_boxed_slice() }
}

impl<T> FromIterator<T> for Box<[T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self { Vec::from_iter(iter).into_boxed_slice() }
}

impl<T: ?Sized> AsMut<T> for Box<T> {
    fn as_mut(&mut self) -> &mut T { &mut **self }
}

#[each(Owner = Box, Rc)]
impl<T: ?Sized> AsRef<T> for Owner<T> {
    fn as_ref(&self) -> &T { &**self }
}

#[each(Owner = Box, Rc)]
impl<T> From<T> for Owner<T> {
    fn from(value: T) -> Self { Owner::new(value) }
}

#[each(Owner = Box, Rc)]
impl<T: Default> Default for Owner<T> {
    fn default() -> Self { Owner::new(T::default()) }
}

#[each(Owner = Box, Rc)]
impl<T: ?Sized + PartialEq> PartialEq for Owner<T> {
    fn eq(&self, other: &Self) -> bool { **self == **other }
}

#[each(Owner = Box, Rc)]
impl<T: ?Sized + Eq> Eq for Owner<T> {}

#[each(Owner = Box, Rc)]
impl<T: ?Sized + PartialOrd> PartialOrd for Owner<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { T::partial_cmp(&**self, &**other) }
}

#[each(Owner = Box, Rc)]
impl<T: ?Sized + Ord> Ord for Owner<T> {
    fn cmp(&self, other: &Self) -> Ordering { <T as Ord>::cmp(&**self, &**other) }
}

impl<T: Clone> From<&[T]> for Box<[T]> {
    fn from(value: &[T]) -> Self { value.to_vec().into_boxed_slice() }
}

impl<T, const N: usize> From<[T; N]> for Box<[T]> {
    fn from(value: [T; N]) -> Self { Box::new(value) }
}

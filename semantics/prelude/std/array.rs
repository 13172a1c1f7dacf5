//! Runs of items whose length is part of their type.

use crate::fmt;

#[intrinsic = "array_from_fn"]
pub fn from_fn<T, const N: usize, F: FnMut(usize) -> T>(f: F) -> [T; N];

impl<T, const N: usize> [T; N] {
    pub const fn as_slice(&self) -> &[T] { self }
    pub const fn as_mut_slice(&mut self) -> &mut [T] { self }
    pub const fn each_ref(&self) -> [&T; N] { from_fn(|at| &self[at]) }
    pub const fn each_mut(&mut self) -> [&mut T; N] { from_fn(|at| crate::intrinsics::unchecked_mut(&self[at])) }
    pub fn map<F: FnMut(T) -> U, U>(self, mut f: F) -> [U; N] {
        let mut items = self.into_iter();
        from_fn(|_| f(items.next().unwrap()))
    }
}

#[derive(Clone, Debug)]
pub struct IntoIter<T, const N: usize>(pub(crate) Vec<T>);

impl<T, const N: usize> IntoIterator for [T; N] {
    type Item = T;
    type IntoIter = IntoIter<T, N>;
    fn into_iter(self) -> IntoIter<T, N> { IntoIter(<Vec<T> as From<[T; N]>>::from(self)) }
}

#[derive(Clone, Copy, Debug)]
pub struct TryFromSliceError(());

impl fmt::Display for TryFromSliceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.pad("could not convert slice to array") }
}

impl crate::error::Error for TryFromSliceError {}

#[each(Items = &[T], &mut [T])]
impl<T: Copy, const N: usize> TryFrom<Items> for [T; N] {
    type Error = TryFromSliceError;
    fn try_from(slice: Items) -> Result<[T; N], TryFromSliceError> {
        if slice.len() == N { Ok(from_fn(|at| slice[at])) } else { Err(TryFromSliceError(())) }
    }
}

impl<T, const N: usize> TryFrom<Vec<T>> for [T; N] {
    type Error = Vec<T>;
    fn try_from(mut vec: Vec<T>) -> Result<[T; N], Vec<T>> {
        if vec.len() == N { Ok(from_fn(|_| vec.remove(0))) } else { Err(vec) }
    }
}

#[each(Items = &'a [T], &'a mut [T]; Counted = &'a [T; N], &'a mut [T; N])]
impl<'a, T, const N: usize> TryFrom<Items> for Counted {
    type Error = TryFromSliceError;
    fn try_from(slice: Items) -> Result<Counted, TryFromSliceError> {
        match slice.as_array() { Some(array) => Ok(crate::intrinsics::unchecked_mut(array)), None => Err(TryFromSliceError(())) }
    }
}

pub fn repeat<T: Clone, const N: usize>(val: T) -> [T; N] {
    let mut copies = crate::iter::repeat_n(val, N);
    from_fn(|_| copies.next().unwrap())
}

pub const fn from_ref<T>(s: &T) -> &[T; 1] { crate::slice::from_ref(s).as_array().unwrap() }

//! Optional values.

use crate::iter::{Product, Sum};
use crate::mem;
use crate::ops::Deref;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Option<T> { None, Some(T) }

/// What `?` makes of `None` in a function that returns `Result`, in the dialects that allow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NoneError;

impl<T> Option<T> {
    pub const fn is_some(&self) -> bool { matches!(*self, Some(_)) }
    pub const fn is_none(&self) -> bool { matches!(*self, None) }
    pub fn is_some_and(self, f: impl FnOnce(T) -> bool) -> bool { self.map_or(false, f) }
    pub fn is_none_or(self, f: impl FnOnce(T) -> bool) -> bool { self.map_or(true, f) }
    pub const fn as_ref(&self) -> Option<&T> { match self { Some(x) => Some(x), None => None } }
    pub const fn as_mut(&mut self) -> Option<&mut T> { match self { Some(x) => Some(x), None => None } }
    pub fn as_deref(&self) -> Option<&<T as Deref>::Target> where T: Deref {
        match self { Some(x) => Some(T::deref(x)), None => None }
    }
    pub const fn expect(self, msg: &str) -> T { match self { Some(x) => x, None => panic!("{}", msg) } }
    pub const fn unwrap(self) -> T {
        match self { Some(x) => x, None => panic!("called `Option::unwrap()` on a `None` value") }
    }
    pub fn unwrap_or(self, default: T) -> T { match self { Some(x) => x, None => default } }
    pub fn unwrap_or_else<F: FnOnce() -> T>(self, f: F) -> T { match self { Some(x) => x, None => f() } }
    pub fn unwrap_or_default(self) -> T where T: Default { match self { Some(x) => x, None => T::default() } }
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Option<U> { match self { Some(x) => Some(f(x)), None => None } }
    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self {
        if let Some(x) = &self { f(x); }
        self
    }
    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U { match self { Some(x) => f(x), None => default } }
    pub fn map_or_else<U, D: FnOnce() -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self { Some(x) => f(x), None => default() }
    }
    pub fn ok_or<E>(self, err: E) -> Result<T, E> { match self { Some(x) => Ok(x), None => Err(err) } }
    pub fn ok_or_else<E, F: FnOnce() -> E>(self, err: F) -> Result<T, E> {
        match self { Some(x) => Ok(x), None => Err(err()) }
    }
    pub fn and<U>(self, optb: Option<U>) -> Option<U> { match self { Some(_) => optb, None => None } }
    pub fn and_then<U, F: FnOnce(T) -> Option<U>>(self, f: F) -> Option<U> {
        match self { Some(x) => f(x), None => None }
    }
    pub fn filter<P: FnOnce(&T) -> bool>(self, predicate: P) -> Self {
        let x = self?;
        if predicate(&x) { Some(x) } else { None }
    }
    pub fn or(self, optb: Option<T>) -> Option<T> { if self.is_some() { self } else { optb } }
    pub fn or_else<F: FnOnce() -> Option<T>>(self, f: F) -> Option<T> { if self.is_some() { self } else { f() } }
    pub fn xor(self, optb: Option<T>) -> Option<T> {
        if self.is_none() { optb } else if optb.is_none() { self } else { None }
    }
    pub fn zip<U>(self, other: Option<U>) -> Option<(T, U)> { Some((self?, other?)) }
    pub const fn take(&mut self) -> Option<T> { mem::replace(self, None) }
    pub const fn replace(&mut self, value: T) -> Option<T> { mem::replace(self, Some(value)) }
    pub fn insert(&mut self, value: T) -> &mut T {
        *self = Some(value);
        self.as_mut().unwrap()
    }
    pub fn get_or_insert(&mut self, value: T) -> &mut T { self.get_or_insert_with(|| value) }
    pub fn get_or_insert_with<F: FnOnce() -> T>(&mut self, f: F) -> &mut T {
        if self.is_none() { *self = Some(f()); }
        self.as_mut().unwrap()
    }
    pub fn get_or_insert_default(&mut self) -> &mut T where T: Default { self.get_or_insert_with(T::default) }
    pub fn take_if<P: FnOnce(&mut T) -> bool>(&mut self, predicate: P) -> Option<T> {
        if predicate(self.as_mut()?) { self.take() } else { None }
    }
    pub fn as_deref_mut(&mut self) -> Option<&mut <T as Deref>::Target> where T: crate::ops::DerefMut {
        Some(T::deref_mut(self.as_mut()?))
    }
    pub const fn as_slice(&self) -> &[T] { match self { Some(x) => crate::slice::from_ref(x), None => &[] } }
    pub const fn as_mut_slice(&mut self) -> &mut [T] { match self { Some(x) => crate::slice::from_mut(x), None => &mut [] } }
    pub const unsafe fn unwrap_unchecked(self) -> T {
        match self { Some(x) => x, None => unsafe { crate::hint::unreachable_unchecked() } }
    }
    pub fn iter(&self) -> Iter<'_, T> { Iter(self.as_ref()) }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut(self.as_mut()) }
}

impl<T> Option<&T> {
    pub const fn copied(self) -> Option<T> where T: Copy { Some(*self?) }
    pub fn cloned(self) -> Option<T> where T: Clone { Some(T::clone(self?)) }
}

impl<T> Option<&mut T> {
    pub const fn copied(self) -> Option<T> where T: Copy { Some(*self?) }
    pub fn cloned(self) -> Option<T> where T: Clone { Some(T::clone(&*self?)) }
}

impl<T> Option<Option<T>> {
    pub const fn flatten(self) -> Option<T> { self? }
}

impl<T, E> Option<Result<T, E>> {
    pub const fn transpose(self) -> Result<Option<T>, E> {
        match self { Some(Ok(x)) => Ok(Some(x)), Some(Err(e)) => Err(e), None => Ok(None) }
    }
}

impl<T, U> Option<(T, U)> {
    pub fn unzip(self) -> (Option<T>, Option<U>) { match self { Some((a, b)) => (Some(a), Some(b)), None => (None, None) } }
}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self { Iter(self.0) }
}

impl<T> Default for Option<T> {
    fn default() -> Option<T> { None }
}

impl<T> From<T> for Option<T> {
    fn from(value: T) -> Option<T> { Some(value) }
}

impl<'a, T> From<&'a Option<T>> for Option<&'a T> {
    fn from(value: &'a Option<T>) -> Option<&'a T> { value.as_ref() }
}

impl<A, V: FromIterator<A>> FromIterator<Option<A>> for Option<V> {
    fn from_iter<I: IntoIterator<Item = Option<A>>>(iter: I) -> Option<V> {
        <Result<V, ()> as FromIterator<Result<A, ()>>>::from_iter(iter.into_iter().map(|item| item.ok_or(()))).ok()
    }
}

#[derive(Clone, Debug)]
pub struct IntoIter<T>(pub(crate) Option<T>);

#[derive(Debug)]
pub struct Iter<'a, T>(pub(crate) Option<&'a T>);

#[derive(Debug)]
pub struct IterMut<'a, T>(pub(crate) Option<&'a mut T>);

#[each(Single = IntoIter<T>, Iter<'a, T>, IterMut<'a, T>; Yielded = T, &'a T, &'a mut T)]
impl<'a, T> Iterator for Single {
    type Item = Yielded;
    fn next(&mut self) -> Option<Yielded> { self.0.take() }
    fn size_hint(&self) -> (usize, Option<usize>) { crate::iter::exactly(self.0.is_some() as usize) }
}

#[each(Single = IntoIter<T>, Iter<'_, T>, IterMut<'_, T>)]
impl<T> DoubleEndedIterator for Single {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.take() }
}

#[each(Single = IntoIter<T>, Iter<'_, T>, IterMut<'_, T>)]
impl<T> ExactSizeIterator for Single {}

impl<T> IntoIterator for Option<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter(self) }
}

impl<'a, T> IntoIterator for &'a Option<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Iter<'a, T> { self.iter() }
}

impl<'a, T> IntoIterator for &'a mut Option<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> IterMut<'a, T> { self.iter_mut() }
}

#[each(Total = Sum, Product; total = sum, product)]
impl<A, V: Total<A>> Total<Option<A>> for Option<V> {
    fn total<I: Iterator<Item = Option<A>>>(iter: I) -> Option<V> {
        iter.map(|item| item.ok_or(())).total::<Result<V, ()>>().ok()
    }
}

impl<'a, T> From<&'a mut Option<T>> for Option<&'a mut T> {
    fn from(option: &'a mut Option<T>) -> Self { option.as_mut() }
}

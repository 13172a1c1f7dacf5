//! Success or failure.

use crate::fmt::Debug;

pub use crate::option::{IntoIter, Iter, IterMut};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Result<T, E> { Ok(T), Err(E) }

impl<T, E> Result<T, E> {
    pub const fn is_ok(&self) -> bool { matches!(*self, Ok(_)) }
    pub const fn is_err(&self) -> bool { matches!(*self, Err(_)) }
    pub fn is_ok_and(self, f: impl FnOnce(T) -> bool) -> bool { self.map_or(false, f) }
    pub fn is_err_and(self, f: impl FnOnce(E) -> bool) -> bool { self.err().map_or(false, f) }
    pub fn ok(self) -> Option<T> { match self { Ok(x) => Some(x), Err(_) => None } }
    pub fn err(self) -> Option<E> { match self { Ok(_) => None, Err(e) => Some(e) } }
    pub const fn as_ref(&self) -> Result<&T, &E> { match self { Ok(x) => Ok(x), Err(e) => Err(e) } }
    pub const fn as_mut(&mut self) -> Result<&mut T, &mut E> { match self { Ok(x) => Ok(x), Err(e) => Err(e) } }
    pub fn map<U, F: FnOnce(T) -> U>(self, op: F) -> Result<U, E> {
        match self { Ok(x) => Ok(op(x)), Err(e) => Err(e) }
    }
    pub fn map_err<F, O: FnOnce(E) -> F>(self, op: O) -> Result<T, F> {
        match self { Ok(x) => Ok(x), Err(e) => Err(op(e)) }
    }
    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U { match self { Ok(x) => f(x), Err(_) => default } }
    pub fn map_or_else<U, D: FnOnce(E) -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self { Ok(x) => f(x), Err(e) => default(e) }
    }
    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self {
        if let Ok(x) = &self { f(x); }
        self
    }
    pub fn inspect_err<F: FnOnce(&E)>(self, f: F) -> Self {
        if let Err(e) = &self { f(e); }
        self
    }
    pub fn and<U>(self, res: Result<U, E>) -> Result<U, E> { match self { Ok(_) => res, Err(e) => Err(e) } }
    pub fn and_then<U, F: FnOnce(T) -> Result<U, E>>(self, op: F) -> Result<U, E> {
        match self { Ok(x) => op(x), Err(e) => Err(e) }
    }
    pub fn or<F>(self, res: Result<T, F>) -> Result<T, F> { match self { Ok(x) => Ok(x), Err(_) => res } }
    pub fn or_else<F, O: FnOnce(E) -> Result<T, F>>(self, op: O) -> Result<T, F> {
        match self { Ok(x) => Ok(x), Err(e) => op(e) }
    }
    pub fn expect(self, msg: &str) -> T where E: Debug { match self { Ok(x) => x, Err(e) => failed(msg, &e) } }
    pub fn expect_err(self, msg: &str) -> E where T: Debug { match self { Ok(x) => failed(msg, &x), Err(e) => e } }
    pub fn unwrap(self) -> T where E: Debug { self.expect("called `Result::unwrap()` on an `Err` value") }
    pub fn unwrap_err(self) -> E where T: Debug { self.expect_err("called `Result::unwrap_err()` on an `Ok` value") }
    pub fn unwrap_or(self, default: T) -> T { match self { Ok(x) => x, Err(_) => default } }
    pub fn unwrap_or_else<F: FnOnce(E) -> T>(self, op: F) -> T { match self { Ok(x) => x, Err(e) => op(e) } }
    pub fn unwrap_or_default(self) -> T where T: Default { match self { Ok(x) => x, Err(_) => T::default() } }
    pub fn iter(&self) -> Iter<'_, T> { Iter(self.as_ref().ok()) }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut(self.as_mut().ok()) }
    pub fn as_deref(&self) -> Result<&T::Target, &E> where T: crate::ops::Deref { self.as_ref().map(T::deref) }
    pub fn as_deref_mut(&mut self) -> Result<&mut T::Target, &mut E> where T: crate::ops::DerefMut {
        self.as_mut().map(T::deref_mut)
    }
    pub unsafe fn unwrap_unchecked(self) -> T { unsafe { self.ok().unwrap_unchecked() } }
    pub unsafe fn unwrap_err_unchecked(self) -> E { unsafe { self.err().unwrap_unchecked() } }
}

#[each(Reference = &T, &mut T)]
impl<T, E> Result<Reference, E> {
    pub const fn copied(self) -> Result<T, E> where T: Copy { self.map(|x| *x) }
    pub fn cloned(self) -> Result<T, E> where T: Clone { self.map(|x| T::clone(x)) }
}

impl<T, E> Result<Result<T, E>, E> {
    pub const fn flatten(self) -> Result<T, E> { match self { Ok(inner) => inner, Err(e) => Err(e) } }
}

impl<'a, T, E> IntoIterator for &'a mut Result<T, E> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> IterMut<'a, T> { self.iter_mut() }
}

fn failed(message: &str, value: &dyn Debug) -> ! { panic!("{}: {:?}", message, value) }

impl<T, E> Result<Option<T>, E> {
    pub const fn transpose(self) -> Option<Result<T, E>> {
        match self { Ok(Some(x)) => Some(Ok(x)), Ok(None) => None, Err(e) => Some(Err(e)) }
    }
}

impl<T, E> IntoIterator for Result<T, E> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter(self.ok()) }
}

impl<'a, T, E> IntoIterator for &'a Result<T, E> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Iter<'a, T> { self.iter() }
}

/// The successes of `results` up to the first failure, which goes to `failure`.
struct Successes<'a, I, E> { results: I, failure: &'a mut Option<E> }

impl<'a, T, E, I: Iterator<Item = Result<T, E>>> Iterator for Successes<'a, I, E> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        match self.results.next()? {
            Ok(x) => Some(x),
            Err(e) => { *self.failure = Some(e); None }
        }
    }
}

#[each(Gather = FromIterator, crate::iter::Sum, crate::iter::Product; gather = from_iter, sum, product; Source = IntoIterator, Iterator, Iterator)]
impl<A, E, V: Gather<A>> Gather<Result<A, E>> for Result<V, E> {
    fn gather<I: Source<Item = Result<A, E>>>(iter: I) -> Result<V, E> {
        let mut failure: Option<E> = None;
        let value = <V as Gather<A>>::gather(Successes { results: iter.into_iter(), failure: &mut failure });
        match failure { Some(e) => Err(e), None => Ok(value) }
    }
}

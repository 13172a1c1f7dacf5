//! Iterators over the items of a slice.

use crate::iter::exactly;

#[derive(Debug)]
pub struct Iter<'a, T>(&'a [T]);

#[derive(Debug)]
pub struct IterMut<'a, T>(&'a mut [T]);

impl<'a, T> Iter<'a, T> {
    pub fn as_slice(&self) -> &'a [T] { self.0 }
}

impl<'a, T> Clone for Iter<'a, T> {
    fn clone(&self) -> Self { Iter(self.0) }
}

#[each(Walk = Iter, IterMut; Yielded = &'a T, &'a mut T)]
impl<'a, T> Iterator for Walk<'a, T> {
    type Item = Yielded;
    #[intrinsic = "shorten_slice"]
    fn next(&mut self) -> Option<Yielded>;
    fn size_hint(&self) -> (usize, Option<usize>) { exactly(self.0.len()) }
    fn nth(&mut self, n: usize) -> Option<Yielded> {
        self.0 = unchecked_mut(subslice(self.0, n.min(self.0.len()), self.0.len()));
        self.next()
    }
    fn count(self) -> usize { self.0.len() }
}

#[each(Walk = Iter, IterMut; Yielded = &'a T, &'a mut T)]
impl<'a, T> DoubleEndedIterator for Walk<'a, T> {
    #[intrinsic = "shorten_slice"]
    fn next_back(&mut self) -> Option<Yielded>;
}

#[each(Walk = Iter, IterMut)]
impl<'a, T> ExactSizeIterator for Walk<'a, T> {}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<'a, T, Length> IntoIterator for &'a Items {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Iter<'a, T> { Iter(self) }
}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<'a, T, Length> IntoIterator for &'a mut Items {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> IterMut<'a, T> { IterMut(self) }
}

impl<'a, T> IterMut<'a, T> {
    pub fn as_slice(&self) -> &[T] { self.0 }
    pub fn into_slice(self) -> &'a mut [T] { self.0 }
}

#[each(Walk = Iter, IterMut)]
impl<T> Default for Walk<'_, T> {
    fn default() -> Self { Walk(&mut []) }
}

#[each(Borrowed = &'a Box<[T]>, &'a mut Box<[T]>; Walk = Iter, IterMut; Yielded = &'a T, &'a mut T)]
impl<'a, T> IntoIterator for Borrowed {
    type Item = Yielded;
    type IntoIter = Walk<'a, T>;
    fn into_iter(self) -> Walk<'a, T> { Walk(self) }
}

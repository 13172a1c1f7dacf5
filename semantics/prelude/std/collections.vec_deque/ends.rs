//! What both kinds of double-ended queue have.

use crate::{fmt, slice, vec};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VecDeque<T> { items: Vec<T> }

impl<T> VecDeque<T> {
    pub const fn new() -> Self { VecDeque { items: Vec::new() } }
    pub fn len(&self) -> usize { self.items.len() }
    pub fn is_empty(&self) -> bool { self.items.is_empty() }
    pub fn clear(&mut self) { self.items.clear() }
    pub fn contains(&self, x: &T) -> bool where T: PartialEq { self.items.contains(x) }
    pub fn front(&self) -> Option<&T> { self.items.first() }
    pub fn front_mut(&mut self) -> Option<&mut T> { self.items.first_mut() }
    pub fn back(&self) -> Option<&T> { self.items.last() }
    pub fn back_mut(&mut self) -> Option<&mut T> { self.items.last_mut() }
    pub fn push_front(&mut self, value: T) { self.items.insert(0, value) }
    pub fn push_back(&mut self, value: T) { self.items.push(value) }
    pub fn pop_front(&mut self) -> Option<T> { if self.is_empty() { None } else { Some(self.items.remove(0)) } }
    pub fn pop_back(&mut self) -> Option<T> { self.items.pop() }
    pub fn append(&mut self, other: &mut Self) { self.items.append(&mut other.items) }
    pub fn split_off(&mut self, at: usize) -> Self { VecDeque { items: self.items.split_off(at) } }
    pub fn iter(&self) -> Iter<'_, T> { Iter(self.items.iter()) }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut(self.items.iter_mut()) }
}

impl<T> Default for VecDeque<T> {
    fn default() -> Self { VecDeque::new() }
}

impl<T: fmt::Debug> fmt::Debug for VecDeque<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(&self.items, f) }
}

#[each(Given = T, &'a T; Needed = Sized, Copy)]
impl<'a, T: Needed> Extend<Given> for VecDeque<T> {
    fn extend<I: IntoIterator<Item = Given>>(&mut self, iter: I) { self.items.extend(iter) }
}

impl<T> FromIterator<T> for VecDeque<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self { VecDeque { items: Vec::from_iter(iter) } }
}

impl<T, const N: usize> From<[T; N]> for VecDeque<T> {
    fn from(items: [T; N]) -> Self { VecDeque { items: Vec::from(items) } }
}

#[each(Source = VecDeque<T>, &'a VecDeque<T>, &'a mut VecDeque<T>; Walk = IntoIter<T>, Iter<'a, T>, IterMut<'a, T>; Yielded = T, &'a T, &'a mut T; START = IntoIter(self.items.into_iter()), self.iter(), self.iter_mut())]
impl<'a, T> IntoIterator for Source {
    type Item = Yielded;
    type IntoIter = Walk;
    fn into_iter(self) -> Walk { START }
}

#[each(Walk = Iter, IterMut)]
pub struct Walk<'a, T>(slice::Walk<'a, T>);

#[derive(Clone)]
pub struct IntoIter<T>(vec::IntoIter<T>);

#[each(Walk = IntoIter<T>, Iter<'a, T>, IterMut<'a, T>; Yielded = T, &'a T, &'a mut T)]
impl<'a, T> Iterator for Walk {
    type Item = Yielded;
    fn next(&mut self) -> Option<Yielded> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

#[each(Walk = IntoIter<T>, Iter<'_, T>, IterMut<'_, T>)]
impl<T> DoubleEndedIterator for Walk {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}

#[each(Walk = IntoIter<T>, Iter<'_, T>, IterMut<'_, T>)]
impl<T> ExactSizeIterator for Walk {}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self { Iter(self.0.clone()) }
}

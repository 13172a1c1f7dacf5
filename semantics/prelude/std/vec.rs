//! Owned runs of items, which can grow.

use crate::intrinsics::{insert_item, no_items, remove_item};
use crate::iter::exactly;
use crate::marker::PhantomData;
use crate::mem;
use crate::ops::{Deref, DerefMut, RangeBounds, positions};

pub struct Vec<T> { items: Box<[T]> }

pub fn from_elem<T: Clone>(elem: T, n: usize) -> Vec<T> {
    let mut items: Vec<T> = Vec::new();
    items.resize(n, elem);
    items
}

impl<T> Vec<T> {
    pub const fn new() -> Vec<T> { Vec { items: no_items() } }
    pub fn with_capacity(_capacity: usize) -> Vec<T> { Vec { items: no_items() } }
    pub fn reserve(&mut self, _additional: usize) {}
    pub fn shrink_to_fit(&mut self) {}
    #[intrinsic = "length"] pub const fn len(&self) -> usize;
    #[intrinsic = "contents"] pub const fn as_slice(&self) -> &[T];
    #[intrinsic = "contents"] pub const fn as_mut_slice(&mut self) -> &mut [T];
    #[intrinsic = "append_item"] pub fn push(&mut self, value: T);
    pub const fn is_empty(&self) -> bool { self.len() == 0 }
    pub fn into_boxed_slice(self) -> Box<[T]> { self.items }
    pub fn leak<'a>(self) -> &'a mut [T] { Box::leak(self.items) }
    pub fn pop(&mut self) -> Option<T> {
        let len = self.len();
        if len == 0 { None } else { Some(remove_item(&mut self.items, len - 1)) }
    }
    pub fn insert(&mut self, index: usize, element: T) {
        assert!(index <= self.len(), "insertion index (is {}) should be <= len (is {})", index, self.len());
        insert_item(&mut self.items, index, element)
    }
    pub fn remove(&mut self, index: usize) -> T {
        assert!(index < self.len(), "removal index (is {}) should be < len (is {})", index, self.len());
        remove_item(&mut self.items, index)
    }
    pub fn swap_remove(&mut self, index: usize) -> T {
        let len = self.len();
        assert!(index < len, "swap_remove index (is {}) should be < len (is {})", index, len);
        self.swap(index, len - 1);
        remove_item(&mut self.items, len - 1)
    }
    pub fn split_off(&mut self, at: usize) -> Vec<T> {
        assert!(at <= self.len(), "`at` split index (is {}) should be <= len (is {})", at, self.len());
        let mut tail: Vec<T> = Vec::new();
        for _ in at..self.len() { tail.push(remove_item(&mut self.items, at)); }
        tail
    }
    pub fn truncate(&mut self, len: usize) { if len < self.len() { self.split_off(len); } }
    pub fn clear(&mut self) { self.items = no_items(); }
    pub fn append(&mut self, other: &mut Vec<T>) { for item in mem::take(other) { self.push(item); } }
    pub fn extend_from_slice(&mut self, other: &[T]) where T: Clone { for item in other { self.push(T::clone(item)); } }
    pub fn resize(&mut self, new_len: usize, value: T) where T: Clone {
        if new_len <= self.len() { return self.truncate(new_len); }
        for _ in self.len() + 1..new_len { self.push(value.clone()); }
        self.push(value);
    }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) { self.retain_mut(|item| f(item)) }
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut f: F) {
        for mut item in mem::take(self) { if f(&mut item) { self.push(item); } }
    }
    pub fn dedup(&mut self) where T: PartialEq { self.dedup_by(|a, b| *a == *b) }
    pub fn dedup_by_key<F: FnMut(&mut T) -> K, K: PartialEq>(&mut self, mut key: F) { self.dedup_by(|a, b| key(a) == key(b)) }
    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, mut same_bucket: F) {
        for mut item in mem::take(self) {
            if !self.last_mut().is_some_and(|last| same_bucket(&mut item, last)) { self.push(item); }
        }
    }
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let (start, end) = positions(range, self.len());
        let mut drained: Vec<T> = Vec::new();
        for _ in start..end { drained.push(remove_item(&mut self.items, start)); }
        Drain(drained, PhantomData)
    }
    pub fn splice<R: RangeBounds<usize>, I: IntoIterator<Item = T>>(&mut self, range: R, replace_with: I) -> Splice<'_, I::IntoIter> {
        let (at, end) = positions(range, self.len());
        let removed = self.drain(at..end).0.into_iter();
        Splice { removed, vec: self, at, added: replace_with.into_iter() }
    }
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) where T: Clone {
        let (start, end) = positions(src, self.len());
        for at in start..end { self.push(self[at].clone()); }
    }
    pub fn resize_with<F: FnMut() -> T>(&mut self, new_len: usize, mut f: F) {
        self.truncate(new_len);
        for _ in self.len()..new_len { self.push(f()); }
    }
    pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.last_mut()?) { self.pop() } else { None }
    }
    pub fn reserve_exact(&mut self, _additional: usize) {}
    pub fn shrink_to(&mut self, _min_capacity: usize) {}
}

impl<T, const N: usize> Vec<[T; N]> {
    pub fn into_flattened(self) -> Vec<T> { self.into_iter().flatten().collect() }
}

impl<T> Deref for Vec<T> {
    type Target = [T];
    #[intrinsic = "contents"]
    fn deref(&self) -> &[T];
}

impl<T> DerefMut for Vec<T> {
    #[intrinsic = "contents"]
    fn deref_mut(&mut self) -> &mut [T];
}

impl<T: Clone> Clone for Vec<T> {
    fn clone(&self) -> Vec<T> { self.to_vec() }
}

impl<T> Default for Vec<T> {
    fn default() -> Vec<T> { Vec::new() }
}

impl<T> AsRef<Vec<T>> for Vec<T> {
    fn as_ref(&self) -> &Vec<T> { self }
}

impl<T> AsMut<Vec<T>> for Vec<T> {
    fn as_mut(&mut self) -> &mut Vec<T> { self }
}

impl<T> From<Box<[T]>> for Vec<T> {
    fn from(items: Box<[T]>) -> Vec<T> { Vec { items } }
}

impl<T, const N: usize> From<[T; N]> for Vec<T> {
    fn from(items: [T; N]) -> Vec<T> { Vec { items: Box::new(items) } }
}

#[each(Items = &[T], &mut [T], &[T; N], &mut [T; N]; Length = , , const N: usize, const N: usize)]
impl<T: Clone, Length> From<Items> for Vec<T> {
    fn from(items: Items) -> Vec<T> { items.to_vec() }
}

#[each(Text = &str, String)]
impl From<Text> for Vec<u8> {
    fn from(text: Text) -> Vec<u8> { text.as_bytes().to_vec() }
}

impl<T> Extend<T> for Vec<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) { for item in iter { self.push(item); } }
}

impl<'a, T: Copy + 'a> Extend<&'a T> for Vec<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) { for item in iter { self.push(*item); } }
}

impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Vec<T> {
        let mut items: Vec<T> = Vec::new();
        for item in iter { items.push(item); }
        items
    }
}

impl<T> IntoIterator for Vec<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter(self) }
}

#[derive(Clone, Debug)]
pub struct IntoIter<T>(Vec<T>);

pub struct Drain<'a, T>(Vec<T>, PhantomData<&'a ()>);

impl<T: crate::fmt::Debug> crate::fmt::Debug for Drain<'_, T> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result { f.debug_tuple("Drain").field(&self.0).finish() }
}

#[each(Owner = IntoIter<T>, Drain<'_, T>, crate::array::IntoIter<T, N>; Length = , , const N: usize)]
impl<T, Length> Iterator for Owner {
    type Item = T;
    fn next(&mut self) -> Option<T> { if self.0.len() == 0 { None } else { Some(remove_item(&mut self.0.items, 0)) } }
    fn size_hint(&self) -> (usize, Option<usize>) { exactly(self.0.len()) }
}

#[each(Owner = IntoIter<T>, Drain<'_, T>, crate::array::IntoIter<T, N>; Length = , , const N: usize)]
impl<T, Length> DoubleEndedIterator for Owner {
    fn next_back(&mut self) -> Option<T> { self.0.pop() }
}

#[each(Owner = IntoIter<T>, Drain<'_, T>, crate::array::IntoIter<T, N>; Length = , , const N: usize)]
impl<T, Length> ExactSizeIterator for Owner {}

#[each(Owner = IntoIter<T>, Drain<'_, T>, crate::array::IntoIter<T, N>; Length = , , const N: usize)]
impl<T, Length> Owner {
    pub fn as_slice(&self) -> &[T] { &self.0 }
}

/// The new items go in when this is dropped.
pub struct Splice<'a, I: Iterator> { removed: IntoIter<I::Item>, vec: &'a mut Vec<I::Item>, at: usize, added: I }

impl<I: Iterator> Iterator for Splice<'_, I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { self.removed.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.removed.size_hint() }
}

impl<I: Iterator> Drop for Splice<'_, I> {
    fn drop(&mut self) {
        self.removed.0.clear();
        while let Some(item) = self.added.next() {
            self.vec.insert(self.at, item);
            self.at += 1;
        }
    }
}

//! Borrowed runs of items.

use crate::borrow::Borrow;
use crate::cmp::Ordering;
use crate::intrinsics::{select, sort_items, subslice, unchecked_mut};
use crate::iter::exactly;
use crate::mem;
use crate::ops::{Index, IndexMut, Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};

pub trait SliceIndex<T: ?Sized> {
    type Output: ?Sized;
}

impl<T> SliceIndex<[T]> for usize {
    type Output = T;
}

#[each(Part = Range<usize>, RangeInclusive<usize>, RangeFrom<usize>, RangeTo<usize>, RangeToInclusive<usize>, RangeFull)]
impl<T> SliceIndex<[T]> for Part {
    type Output = [T];
}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T, I: SliceIndex<[T]>, Length> Index<I> for Items {
    type Output = I::Output;
    #[intrinsic = "select_or_panic"]
    fn index(&self, index: I) -> &I::Output;
}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T, I: SliceIndex<[T]>, Length> IndexMut<I> for Items {
    #[intrinsic = "select_or_panic"]
    fn index_mut(&mut self, index: I) -> &mut I::Output;
}

impl<T> [T] {
    #[intrinsic = "length"] pub const fn len(&self) -> usize;
    pub const fn is_empty(&self) -> bool { self.len() == 0 }
    pub fn get<I: SliceIndex<[T]>>(&self, index: I) -> Option<&I::Output> { select(self, index) }
    pub fn get_mut<I: SliceIndex<[T]>>(&mut self, index: I) -> Option<&mut I::Output> {
        Some(unchecked_mut(select(&*self, index)?))
    }
    pub const fn first(&self) -> Option<&T> { if let [first, ..] = self { Some(first) } else { None } }
    pub const fn last(&self) -> Option<&T> { if let [.., last] = self { Some(last) } else { None } }
    pub const fn first_mut(&mut self) -> Option<&mut T> { if let [first, ..] = self { Some(first) } else { None } }
    pub const fn last_mut(&mut self) -> Option<&mut T> { if let [.., last] = self { Some(last) } else { None } }
    pub const fn split_first(&self) -> Option<(&T, &[T])> {
        if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
    }
    pub const fn split_last(&self) -> Option<(&T, &[T])> {
        if let [rest @ .., last] = self { Some((last, rest)) } else { None }
    }
    pub const fn split_first_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
    }
    pub const fn split_last_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        if let [rest @ .., last] = self { Some((last, rest)) } else { None }
    }
    pub const fn split_at(&self, mid: usize) -> (&[T], &[T]) {
        assert!(mid <= self.len(), "mid > len");
        (subslice(self, 0, mid), subslice(self, mid, self.len()))
    }
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        let (left, right) = self.split_at(mid);
        (unchecked_mut(left), unchecked_mut(right))
    }
    pub fn iter(&self) -> Iter<'_, T> { Iter(self) }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut(self) }
    pub fn windows(&self, size: usize) -> Windows<'_, T> {
        assert!(size > 0, "window size must be non-zero");
        Windows { rest: self, size }
    }
    pub fn chunks(&self, chunk_size: usize) -> Chunks<'_, T> {
        assert!(chunk_size > 0, "chunk size must be non-zero");
        Chunks { rest: self, size: chunk_size }
    }
    pub fn contains(&self, x: &T) -> bool where T: PartialEq { self.iter().any(|item| *item == *x) }
    pub fn starts_with(&self, needle: &[T]) -> bool where T: PartialEq {
        needle.len() <= self.len() && *subslice(self, 0, needle.len()) == *needle
    }
    pub fn ends_with(&self, needle: &[T]) -> bool where T: PartialEq {
        needle.len() <= self.len() && *subslice(self, self.len() - needle.len(), self.len()) == *needle
    }
    pub fn binary_search(&self, x: &T) -> Result<usize, usize> where T: Ord {
        if self.is_empty() { return Err(0); }
        let (mut base, mut size): (usize, usize) = (0, self.len());
        while size > 1 {
            if self[base + size / 2] <= *x { base += size / 2; }
            size -= size / 2;
        }
        if self[base] == *x { Ok(base) } else { Err(base + (self[base] < *x) as usize) }
    }
    pub const fn swap(&mut self, a: usize, b: usize) { mem::swap(unchecked_mut(&self[a]), unchecked_mut(&self[b])) }
    pub fn reverse(&mut self) { for at in 0..self.len() / 2 { self.swap(at, self.len() - 1 - at); } }
    pub fn rotate_left(&mut self, mid: usize) {
        let (left, right) = self.split_at_mut(mid);
        left.reverse();
        right.reverse();
        self.reverse();
    }
    pub fn rotate_right(&mut self, k: usize) { self.rotate_left(self.len() - k) }
    pub fn fill(&mut self, value: T) where T: Clone { for item in self { *item = value.clone(); } }
    pub fn copy_from_slice(&mut self, src: &[T]) where T: Copy { self.clone_from_slice(src) }
    pub fn clone_from_slice(&mut self, src: &[T]) where T: Clone {
        assert!(self.len() == src.len(), "destination and source slices have different lengths");
        for at in 0..src.len() { self[at] = src[at].clone(); }
    }
    pub fn sort(&mut self) where T: Ord { sort_items(self, &mut |a: &T, b: &T| *a < *b) }
    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        sort_items(self, &mut |a: &T, b: &T| compare(a, b).is_lt())
    }
    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) { sort_items(self, &mut |a: &T, b: &T| f(a) < f(b)) }
    pub fn sort_unstable(&mut self) where T: Ord { self.sort() }
    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) { self.sort_by(compare) }
    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F) { self.sort_by_key(f) }
    pub fn is_sorted(&self) -> bool where T: PartialOrd { self.windows(2).all(|pair| pair[0] <= pair[1]) }
    pub fn to_vec(&self) -> Vec<T> where T: Clone {
        let mut copy: Vec<T> = Vec::new();
        copy.extend_from_slice(self);
        copy
    }
    pub fn into_vec(self: Box<[T]>) -> Vec<T> { Vec::from(self) }
    pub fn repeat(&self, n: usize) -> Vec<T> where T: Copy {
        let mut copies: Vec<T> = Vec::new();
        for _ in 0..n { copies.extend_from_slice(self); }
        copies
    }
    pub fn concat(&self) -> <T as Concat>::Output where T: Concat { T::concat_all(self) }
    pub fn join<Separator>(&self, sep: Separator) -> <[T] as Join<Separator>>::Output where [T]: Join<Separator> {
        <[T] as Join<Separator>>::join(self, sep)
    }
}

pub trait Join<Separator> {
    type Output;
    fn join(slice: &Self, sep: Separator) -> Self::Output;
}

impl<S: Borrow<str>> Join<&str> for [S] {
    type Output = String;
    fn join(slice: &[S], sep: &str) -> String {
        let mut text = String::new();
        for at in 0..slice.len() {
            if at > 0 { text.push_str(sep); }
            text.push_str(<S as Borrow<str>>::borrow(&slice[at]));
        }
        text
    }
}

#[each(Separator = &T, &[T]; ADD = push(sep.clone()), extend_from_slice(sep))]
impl<T: Clone, V: Borrow<[T]>> Join<Separator> for [V] {
    type Output = Vec<T>;
    fn join(slice: &[V], sep: Separator) -> Vec<T> {
        let mut all: Vec<T> = Vec::new();
        for at in 0..slice.len() {
            if at > 0 { all.ADD; }
            all.extend_from_slice(<V as Borrow<[T]>>::borrow(&slice[at]));
        }
        all
    }
}

pub trait Concat: Sized {
    type Output;
    fn concat_all(parts: &[Self]) -> Self::Output;
}

#[each(Text = &str, String)]
impl Concat for Text {
    type Output = String;
    fn concat_all(parts: &[Self]) -> String { parts.join("") }
}

#[each(Items = &[T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T: Clone, Length> Concat for Items {
    type Output = Vec<T>;
    fn concat_all(parts: &[Self]) -> Vec<T> {
        let mut all: Vec<T> = Vec::new();
        for part in parts { all.extend_from_slice(&part[..]); }
        all
    }
}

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
}

#[each(Walk = Iter, IterMut; Yielded = &'a T, &'a mut T)]
impl<'a, T> DoubleEndedIterator for Walk<'a, T> {
    #[intrinsic = "shorten_slice"]
    fn next_back(&mut self) -> Option<Yielded>;
}

#[each(Walk = Iter, IterMut, Windows, Chunks)]
impl<'a, T> ExactSizeIterator for Walk<'a, T> {}

#[each(Runs = Windows, Chunks)]
#[derive(Debug)]
pub struct Runs<'a, T> { rest: &'a [T], size: usize }

impl<'a, T> Iterator for Windows<'a, T> {
    type Item = &'a [T];
    fn next(&mut self) -> Option<&'a [T]> {
        let window = self.rest.get(..self.size)?;
        self.rest = self.rest.split_at(1).1;
        Some(window)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { exactly((self.rest.len() + 1).saturating_sub(self.size)) }
}

impl<'a, T> Iterator for Chunks<'a, T> {
    type Item = &'a [T];
    fn next(&mut self) -> Option<&'a [T]> {
        if self.rest.is_empty() { return None; }
        let (chunk, rest) = self.rest.split_at(self.size.min(self.rest.len()));
        self.rest = rest;
        Some(chunk)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { exactly(self.rest.len().div_ceil(self.size)) }
}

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

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T, Length> AsRef<[T]> for Items {
    fn as_ref(&self) -> &[T] { self }
}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T, Length> AsMut<[T]> for Items {
    fn as_mut(&mut self) -> &mut [T] { self }
}

impl<T: PartialEq<U>, U> PartialEq<[U]> for [T] {
    fn eq(&self, other: &[U]) -> bool {
        if self.len() != other.len() { return false; }
        for at in 0..self.len() { if self[at] != other[at] { return false; } }
        true
    }
}

#[each(Left = Vec<T>, Vec<T>, Vec<T>, Vec<T>, [T], &[T], &mut [T]; Right = Vec<U>, [U], &[U], &mut [U], Vec<U>, Vec<U>, Vec<U>)]
impl<T: PartialEq<U>, U> PartialEq<Right> for Left {
    fn eq(&self, other: &Right) -> bool { <[T] as PartialEq<[U]>>::eq(self, other) }
}

#[each(Left = [T; N], [T; N], [T; N], [T; N], [T], &[T], &mut [T], Vec<T>, Vec<T>; Right = [U; N], [U], &[U], &mut [U], [U; N], [U; N], [U; N], [U; N], &[U; N])]
impl<T: PartialEq<U>, U, const N: usize> PartialEq<Right> for Left {
    fn eq(&self, other: &Right) -> bool { <[T] as PartialEq<[U]>>::eq(&self[..], &other[..]) }
}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T: Eq, Length> Eq for Items {}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T: PartialOrd, Length> PartialOrd for Items {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        for at in 0..self.len().min(other.len()) {
            let order = T::partial_cmp(&self[at], &other[at])?;
            if order.is_ne() { return Some(order); }
        }
        Some(Ord::cmp(&self.len(), &other.len()))
    }
}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T: Ord, Length> Ord for Items {
    fn cmp(&self, other: &Self) -> Ordering {
        for at in 0..self.len().min(other.len()) {
            let order = <T as Ord>::cmp(&self[at], &other[at]);
            if order.is_ne() { return order; }
        }
        Ord::cmp(&self.len(), &other.len())
    }
}

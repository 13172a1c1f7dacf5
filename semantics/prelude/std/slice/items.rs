//! Borrowed runs of items.

use crate::intrinsics::{select, subslice, unchecked_mut};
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
    pub fn contains(&self, x: &T) -> bool where T: PartialEq { self.iter().any(|item| *item == *x) }
    pub fn starts_with(&self, needle: &[T]) -> bool where T: PartialEq {
        needle.len() <= self.len() && *subslice(self, 0, needle.len()) == *needle
    }
    pub fn ends_with(&self, needle: &[T]) -> bool where T: PartialEq {
        needle.len() <= self.len() && *subslice(self, self.len() - needle.len(), self.len()) == *needle
    }
    pub const fn swap(&mut self, a: usize, b: usize) { mem::swap(unchecked_mut(&self[a]), unchecked_mut(&self[b])) }
    pub const fn reverse(&mut self) { for at in 0..self.len() / 2 { self.swap(at, self.len() - 1 - at); } }
    pub const fn rotate_left(&mut self, mid: usize) {
        let (left, right) = self.split_at_mut(mid);
        left.reverse();
        right.reverse();
        self.reverse();
    }
    pub const fn rotate_right(&mut self, k: usize) { self.rotate_left(self.len() - k) }
    pub fn fill(&mut self, value: T) where T: Clone {
        let [others @ .., last] = self else { return };
        for item in others { item.clone_from(&value); }
        *last = value;
    }
    pub fn fill_with<F: FnMut() -> T>(&mut self, mut f: F) { for item in self { *item = f(); } }
    pub fn copy_within<R: crate::ops::RangeBounds<usize>>(&mut self, src: R, dest: usize) where T: Copy {
        let (start, end) = crate::ops::positions(src, self.len());
        assert!(dest <= self.len() - (end - start), "dest is out of bounds");
        let copied = self[start..end].to_vec();
        self[dest..dest + copied.len()].copy_from_slice(&copied)
    }
    pub fn swap_with_slice(&mut self, other: &mut [T]) {
        assert!(self.len() == other.len(), "destination and source slices have different lengths");
        for at in 0..self.len() { mem::swap(&mut self[at], &mut other[at]); }
    }
    pub unsafe fn get_unchecked<I: SliceIndex<[T]>>(&self, index: I) -> &I::Output { unsafe { self.get(index).unwrap_unchecked() } }
    pub unsafe fn get_unchecked_mut<I: SliceIndex<[T]>>(&mut self, index: I) -> &mut I::Output {
        unsafe { self.get_mut(index).unwrap_unchecked() }
    }
    pub const fn split_at_checked(&self, mid: usize) -> Option<(&[T], &[T])> {
        if mid <= self.len() { Some(self.split_at(mid)) } else { None }
    }
    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut [T], &mut [T])> {
        if mid <= self.len() { Some(self.split_at_mut(mid)) } else { None }
    }
    pub fn strip_prefix<P: SlicePattern<Item = T> + ?Sized>(&self, prefix: &P) -> Option<&[T]> where T: PartialEq {
        if self.starts_with(prefix.pattern_items()) { Some(&self[prefix.pattern_items().len()..]) } else { None }
    }
    pub fn strip_suffix<P: SlicePattern<Item = T> + ?Sized>(&self, suffix: &P) -> Option<&[T]> where T: PartialEq {
        if self.ends_with(suffix.pattern_items()) { Some(&self[..self.len() - suffix.pattern_items().len()]) } else { None }
    }
    pub const fn as_array<const N: usize>(&self) -> Option<&[T; N]> { crate::intrinsics::as_array(self) }
    pub const fn first_chunk<const N: usize>(&self) -> Option<&[T; N]> { self.get(..N)?.as_array() }
    pub const fn last_chunk<const N: usize>(&self) -> Option<&[T; N]> { self[self.len().checked_sub(N)?..].as_array() }
    pub const fn split_first_chunk<const N: usize>(&self) -> Option<(&[T; N], &[T])> { Some((self.first_chunk()?, &self[N..])) }
    pub const fn split_last_chunk<const N: usize>(&self) -> Option<(&[T], &[T; N])> {
        Some((&self[..self.len().checked_sub(N)?], self.last_chunk()?))
    }
    pub const fn copy_from_slice(&mut self, src: &[T]) where T: Copy { self.clone_from_slice(src) }
    pub fn clone_from_slice(&mut self, src: &[T]) where T: Clone {
        assert!(self.len() == src.len(), "destination and source slices have different lengths");
        for at in 0..src.len() { self[at] = src[at].clone(); }
    }
    pub fn to_vec(&self) -> Vec<T> where T: Clone {
        let mut copy: Vec<T> = Vec::new();
        copy.extend_from_slice(self);
        copy
    }
    pub fn into_vec(self: Box<[T]>) -> Vec<T> { Vec::from(self) }
    pub fn repeat(&self, n: usize) -> Vec<T> where T: Copy {
        let mut copies: Vec<T> = Vec::new();
        let total = self.len().checked_mul(n).expect("capacity overflow");
        while copies.len() < total { copies.extend_from_slice(self); }
        copies
    }
    pub fn concat(&self) -> <T as Concat>::Output where T: Concat { T::concat_all(self) }
    pub fn join<Separator>(&self, sep: Separator) -> <[T] as Join<Separator>>::Output where [T]: Join<Separator> {
        <[T] as Join<Separator>>::join(self, sep)
    }
}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T, Length> AsRef<[T]> for Items {
    fn as_ref(&self) -> &[T] { self }
}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T, Length> AsMut<[T]> for Items {
    fn as_mut(&mut self) -> &mut [T] { self }
}

pub trait SlicePattern {
    type Item;
    fn pattern_items(&self) -> &[Self::Item];
}

#[each(Items = [T], [T; N]; Length = , const N: usize)]
impl<T, Length> SlicePattern for Items {
    type Item = T;
    fn pattern_items(&self) -> &[T] { self }
}

#[intrinsic = "slice_of_one"]
pub const fn from_ref<T>(s: &T) -> &[T];

#[intrinsic = "slice_of_one"]
pub const fn from_mut<T>(s: &mut T) -> &mut [T];

impl [u8] {
    pub const fn is_ascii(&self) -> bool { self.iter().all(u8::is_ascii) }
    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool { self.to_ascii_lowercase() == other.to_ascii_lowercase() }
    pub fn to_ascii_lowercase(&self) -> Vec<u8> { self.iter().map(u8::to_ascii_lowercase).collect() }
    pub fn to_ascii_uppercase(&self) -> Vec<u8> { self.iter().map(u8::to_ascii_uppercase).collect() }
    pub const fn make_ascii_lowercase(&mut self) { self.iter_mut().for_each(u8::make_ascii_lowercase) }
    pub const fn make_ascii_uppercase(&mut self) { self.iter_mut().for_each(u8::make_ascii_uppercase) }
    pub const fn trim_ascii(&self) -> &[u8] { self.trim_ascii_start().trim_ascii_end() }
    pub const fn trim_ascii_start(&self) -> &[u8] { &self[self.iter().take_while(|b| b.is_ascii_whitespace()).count()..] }
    pub const fn trim_ascii_end(&self) -> &[u8] {
        &self[..self.iter().rposition(|b| !b.is_ascii_whitespace()).map_or(0, |last| last + 1)]
    }
}

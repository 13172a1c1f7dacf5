//! Iterators made from nothing: ranges, and the functions that programs name through `iter`.

use crate::intrinsics::{cast, fit};
use crate::iter::{Chain, Zip, exactly};
use crate::marker::PhantomData;
use crate::mem;
use crate::ops::{Range, RangeFrom, RangeInclusive};

/// What a range can count through.
pub trait Step: Copy + PartialOrd {
    fn successor(self) -> Self;
    fn predecessor(self) -> Self;
    /// None if there are more than a `usize` can count.
    fn steps_to(self, end: Self) -> Option<usize>;
    fn advanced(self, steps: usize) -> Self;
}

#[each(Int = integers)]
impl Step for Int {
    fn successor(self) -> Int { self + 1 }
    fn predecessor(self) -> Int { self - 1 }
    fn steps_to(self, end: Int) -> Option<usize> { if self < end { fit(end.abs_diff(self)) } else { Some(0) } }
    fn advanced(self, steps: usize) -> Int { self.wrapping_add(steps as Int) }
}

impl Step for char {
    fn successor(self) -> char { if self == '\u{d7ff}' { '\u{e000}' } else { cast(self as u32 + 1) } }
    fn predecessor(self) -> char { if self == '\u{e000}' { '\u{d7ff}' } else { cast(self as u32 - 1) } }
    fn steps_to(self, end: char) -> Option<usize> {
        Some((self as u32).steps_to(end as u32)? - if self <= '\u{d7ff}' && end >= '\u{e000}' { 0x800 } else { 0 })
    }
    fn advanced(self, steps: usize) -> char {
        let code = self as usize + steps;
        cast(code + if self <= '\u{d7ff}' && code > 0xd7ff { 0x800 } else { 0 })
    }
}

impl<A: Step> Iterator for Range<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        let item = self.start;
        if item >= self.end { return None; }
        self.start = item.successor();
        Some(item)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { self.start.steps_to(self.end).map_or((usize::MAX, None), exactly) }
    fn nth(&mut self, n: usize) -> Option<A> {
        let is_within = self.size_hint().1.is_none_or(|left| n < left);
        self.start = if is_within { self.start.advanced(n) } else { self.end };
        self.next()
    }
    fn count(self) -> usize { self.size_hint().1.expect("count overflowed usize") }
    fn last(mut self) -> Option<A> { self.next_back() }
}

impl<A: Step> DoubleEndedIterator for Range<A> {
    fn next_back(&mut self) -> Option<A> {
        if self.start >= self.end { return None; }
        self.end = self.end.predecessor();
        Some(self.end)
    }
}

#[each(Int = u8, u16, u32, usize, i8, i16, i32, isize)]
impl ExactSizeIterator for Range<Int> {}

impl<A: Step> Iterator for RangeInclusive<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        let item = self.start;
        if self.exhausted || item > self.end { return None; }
        if item < self.end { self.start = item.successor(); } else { self.exhausted = true; }
        Some(item)
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        if self.is_empty() { return exactly(0); }
        self.start.steps_to(self.end).and_then(|steps| steps.checked_add(1)).map_or((usize::MAX, None), exactly)
    }
    fn nth(&mut self, n: usize) -> Option<A> {
        if self.is_empty() { return None; }
        self.exhausted = self.size_hint().1.is_some_and(|left| n >= left);
        self.start = if self.exhausted { self.end } else { self.start.advanced(n) };
        self.next()
    }
    fn count(self) -> usize { self.size_hint().1.expect("count overflowed usize") }
    fn last(mut self) -> Option<A> { self.next_back() }
}

impl<A: Step> DoubleEndedIterator for RangeInclusive<A> {
    fn next_back(&mut self) -> Option<A> {
        let item = self.end;
        if self.exhausted || self.start > item { return None; }
        if self.start < item { self.end = item.predecessor(); } else { self.exhausted = true; }
        Some(item)
    }
}

#[each(Int = u8, u16, i8, i16)]
impl ExactSizeIterator for RangeInclusive<Int> {}

impl<A: Step> Iterator for RangeFrom<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        let next = self.start.successor();
        Some(mem::replace(&mut self.start, next))
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (usize::MAX, None) }
}

pub struct Empty<T>(PhantomData<fn() -> T>);

#[derive(Clone, Debug)]
pub struct Once<T>(Option<T>);

#[derive(Clone, Debug)]
pub struct Repeat<A>(A);

#[each(Source = RepeatWith, FromFn)]
#[derive(Clone)]
pub struct Source<F>(F);

#[derive(Clone)]
pub struct Successors<T, F> { next: Option<T>, succ: F }

pub const fn empty<T>() -> Empty<T> { Empty(PhantomData) }

pub fn once<T>(value: T) -> Once<T> { Once(Some(value)) }

pub fn repeat<T: Clone>(elt: T) -> Repeat<T> { Repeat(elt) }

pub fn repeat_with<A, F: FnMut() -> A>(repeater: F) -> RepeatWith<F> { RepeatWith(repeater) }

pub fn from_fn<T, F: FnMut() -> Option<T>>(f: F) -> FromFn<F> { FromFn(f) }

pub fn successors<T, F: FnMut(&T) -> Option<T>>(first: Option<T>, succ: F) -> Successors<T, F> {
    Successors { next: first, succ }
}

pub fn zip<A: IntoIterator, B: IntoIterator>(a: A, b: B) -> Zip<A::IntoIter, B::IntoIter> { a.into_iter().zip(b) }

impl<T> Clone for Empty<T> {
    fn clone(&self) -> Self { empty() }
}

#[each(Source = Empty, Once; NEXT = None, self.0.take(); LENGTH = 0, self.0.is_some() as usize)]
impl<T> Iterator for Source<T> {
    type Item = T;
    fn next(&mut self) -> Option<T> { NEXT }
    fn size_hint(&self) -> (usize, Option<usize>) { exactly(LENGTH) }
}

#[each(Source = Empty, Once)]
impl<T> DoubleEndedIterator for Source<T> {
    fn next_back(&mut self) -> Option<T> { self.next() }
}

#[each(Source = Empty, Once)]
impl<T> ExactSizeIterator for Source<T> {}

impl<A: Clone> Iterator for Repeat<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> { Some(self.0.clone()) }
    fn size_hint(&self) -> (usize, Option<usize>) { (usize::MAX, None) }
}

impl<A, F: FnMut() -> A> Iterator for RepeatWith<F> {
    type Item = A;
    fn next(&mut self) -> Option<A> { Some((self.0)()) }
    fn size_hint(&self) -> (usize, Option<usize>) { (usize::MAX, None) }
}

impl<T, F: FnMut() -> Option<T>> Iterator for FromFn<F> {
    type Item = T;
    fn next(&mut self) -> Option<T> { (self.0)() }
}

impl<T, F: FnMut(&T) -> Option<T>> Iterator for Successors<T, F> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        let item = self.next.take()?;
        self.next = (self.succ)(&item);
        Some(item)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { if self.next.is_some() { (1, None) } else { exactly(0) } }
}

impl<A: Clone> DoubleEndedIterator for Repeat<A> {
    fn next_back(&mut self) -> Option<A> { self.next() }
}

impl<T> Default for Empty<T> {
    fn default() -> Self { empty() }
}

pub fn chain<A: IntoIterator, B: IntoIterator<Item = A::Item>>(a: A, b: B) -> Chain<A::IntoIter, B::IntoIter> {
    a.into_iter().chain(b)
}

#[derive(Clone)]
pub struct OnceWith<F>(Option<F>);

pub fn once_with<A, F: FnOnce() -> A>(make: F) -> OnceWith<F> { OnceWith(Some(make)) }

impl<A, F: FnOnce() -> A> Iterator for OnceWith<F> {
    type Item = A;
    fn next(&mut self) -> Option<A> { Some(self.0.take()?()) }
    fn size_hint(&self) -> (usize, Option<usize>) { exactly(self.0.is_some() as usize) }
}

#[derive(Clone, Debug)]
pub struct RepeatN<A> { count: usize, element: Option<A> }

pub fn repeat_n<T: Clone>(element: T, count: usize) -> RepeatN<T> {
    RepeatN { count, element: Some(element).filter(|_| count > 0) }
}

impl<A: Clone> Iterator for RepeatN<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        self.count = self.count.checked_sub(1)?;
        if self.count == 0 { self.element.take() } else { self.element.clone() }
    }
    fn size_hint(&self) -> (usize, Option<usize>) { exactly(self.count) }
}

impl<A: Clone> ExactSizeIterator for RepeatN<A> {}

//! The traits of iteration. The adaptors are in `adapters`, and the iterators made from nothing in `sources`.

use crate::cmp::Ordering;
use crate::ops::ControlFlow;
pub use crate::adapters::{Chain, Cloned, Copied, Cycle, Enumerate, Filter, FilterMap, FlatMap, Flatten, Fuse, Inspect};
pub use crate::adapters::{Map, MapWhile, Peekable, Rev, Scan, Skip, SkipWhile, StepBy, Take, TakeWhile, Zip};
pub use crate::sources::{Empty, FromFn, Once, OnceWith, Repeat, RepeatN, RepeatWith, Step, Successors};
pub use crate::sources::{chain, empty, from_fn, once, once_with, repeat, repeat_n, repeat_with, successors, zip};

pub trait Iterator {
    type Item;
    fn next(&mut self) -> Option<Self::Item>;
    fn size_hint(&self) -> (usize, Option<usize>) { (0, None) }
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        for _ in 0..n { self.next()?; }
        self.next()
    }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }

    fn map<B, F: FnMut(Self::Item) -> B>(self, f: F) -> Map<Self, F> where Self: Sized { Map { iter: self, f } }
    fn filter<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> Filter<Self, P> where Self: Sized {
        Filter { iter: self, f: predicate }
    }
    fn filter_map<B, F: FnMut(Self::Item) -> Option<B>>(self, f: F) -> FilterMap<Self, F> where Self: Sized {
        FilterMap { iter: self, f }
    }
    fn map_while<B, P: FnMut(Self::Item) -> Option<B>>(self, predicate: P) -> MapWhile<Self, P> where Self: Sized {
        MapWhile { iter: self, f: predicate }
    }
    fn inspect<F: FnMut(&Self::Item)>(self, f: F) -> Inspect<Self, F> where Self: Sized { Inspect { iter: self, f } }
    fn flat_map<U: IntoIterator, F: FnMut(Self::Item) -> U>(self, f: F) -> FlatMap<Self, U, F> where Self: Sized {
        FlatMap { iter: Map { iter: self, f }, front: None, back: None }
    }
    fn flatten(self) -> Flatten<Self> where Self: Sized, Self::Item: IntoIterator {
        Flatten { iter: self, front: None, back: None }
    }
    fn scan<St, B, F: FnMut(&mut St, Self::Item) -> Option<B>>(self, initial_state: St, f: F) -> Scan<Self, St, F>
    where Self: Sized {
        Scan { iter: self, f, state: initial_state }
    }
    fn skip_while<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> SkipWhile<Self, P> where Self: Sized {
        SkipWhile { iter: self, f: predicate, done: false }
    }
    fn take_while<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> TakeWhile<Self, P> where Self: Sized {
        TakeWhile { iter: self, f: predicate, done: false }
    }
    fn enumerate(self) -> Enumerate<Self> where Self: Sized { Enumerate { iter: self, count: 0 } }
    fn skip(self, n: usize) -> Skip<Self> where Self: Sized { Skip { iter: self, n } }
    fn take(self, n: usize) -> Take<Self> where Self: Sized { Take { iter: self, n } }
    fn step_by(self, step: usize) -> StepBy<Self> where Self: Sized {
        assert!(step != 0);
        StepBy { iter: self, step, n: 0 }
    }
    fn chain<U: IntoIterator<Item = Self::Item>>(self, other: U) -> Chain<Self, U::IntoIter> where Self: Sized {
        Chain { a: Fuse { iter: Some(self) }, b: Fuse { iter: Some(other.into_iter()) } }
    }
    fn zip<U: IntoIterator>(self, other: U) -> Zip<Self, U::IntoIter> where Self: Sized {
        Zip { a: self, b: other.into_iter() }
    }
    fn peekable(self) -> Peekable<Self> where Self: Sized { Peekable { iter: self, peeked: None } }
    fn fuse(self) -> Fuse<Self> where Self: Sized { Fuse { iter: Some(self) } }
    fn rev(self) -> Rev<Self> where Self: Sized + DoubleEndedIterator { Rev { iter: self } }
    fn cycle(self) -> Cycle<Self> where Self: Sized + Clone { Cycle { orig: self.clone(), iter: self } }
    fn cloned<'a, T: 'a + Clone>(self) -> Cloned<Self> where Self: Sized + Iterator<Item = &'a T> { Cloned { iter: self } }
    fn copied<'a, T: 'a + Copy>(self) -> Copied<Self> where Self: Sized + Iterator<Item = &'a T> { Copied { iter: self } }

    fn collect<B: FromIterator<Self::Item>>(self) -> B where Self: Sized { B::from_iter(self) }
    fn sum<S: Sum<Self::Item>>(self) -> S where Self: Sized { S::sum(self) }
    fn product<P: Product<Self::Item>>(self) -> P where Self: Sized { P::product(self) }
    fn count(self) -> usize where Self: Sized { self.fold(0usize, |n, _| n + 1) }
    fn last(self) -> Option<Self::Item> where Self: Sized { self.fold(None, |_, item| Some(item)) }
    fn for_each<F: FnMut(Self::Item)>(self, mut f: F) where Self: Sized { for item in self { f(item); } }
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, mut f: F) -> B where Self: Sized {
        let mut total = init;
        for item in self { total = f(total, item); }
        total
    }
    fn reduce<F: FnMut(Self::Item, Self::Item) -> Self::Item>(mut self, f: F) -> Option<Self::Item> where Self: Sized {
        let first = self.next()?;
        Some(self.fold(first, f))
    }
    fn try_fold<B, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>>(&mut self, init: B, mut f: F) -> R where Self: Sized {
        let mut total = init;
        while let Some(item) = self.next() {
            total = match f(total, item).proceed() { Ok(next) => next, Err(failure) => return failure };
        }
        R::from_output(total)
    }
    fn try_for_each<F: FnMut(Self::Item) -> R, R: Try<Output = ()>>(&mut self, mut f: F) -> R where Self: Sized {
        self.try_fold((), |_, item| f(item))
    }
    fn partition<B: Default + Extend<Self::Item>, F: FnMut(&Self::Item) -> bool>(self, mut f: F) -> (B, B) where Self: Sized {
        let (mut yes, mut no) = (B::default(), B::default());
        for item in self { if f(&item) { yes.extend(Some(item)) } else { no.extend(Some(item)) } }
        (yes, no)
    }
    fn unzip<A, B, FromA: Default + Extend<A>, FromB: Default + Extend<B>>(self) -> (FromA, FromB)
    where Self: Sized + Iterator<Item = (A, B)> {
        unzip_pairs(self)
    }
    fn find_map<B, F: FnMut(Self::Item) -> Option<B>>(&mut self, mut f: F) -> Option<B> where Self: Sized {
        loop { if let Some(found) = f(self.next()?) { return Some(found); } }
    }
    fn find<P: FnMut(&Self::Item) -> bool>(&mut self, mut predicate: P) -> Option<Self::Item> where Self: Sized {
        loop {
            let item = self.next()?;
            if predicate(&item) { return Some(item); }
        }
    }
    fn position<P: FnMut(Self::Item) -> bool>(&mut self, mut predicate: P) -> Option<usize> where Self: Sized {
        let mut at: usize = 0;
        while !predicate(self.next()?) { at += 1; }
        Some(at)
    }
    fn any<F: FnMut(Self::Item) -> bool>(&mut self, f: F) -> bool where Self: Sized { self.position(f).is_some() }
    fn all<F: FnMut(Self::Item) -> bool>(&mut self, mut f: F) -> bool where Self: Sized { !self.any(|item| !f(item)) }
    fn max(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord { self.max_by(|a, b| Ord::cmp(a, b)) }
    fn min(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord { self.min_by(|a, b| Ord::cmp(a, b)) }
    fn max_by<F: FnMut(&Self::Item, &Self::Item) -> Ordering>(self, mut compare: F) -> Option<Self::Item> where Self: Sized {
        self.reduce(|best, item| if compare(&best, &item).is_gt() { best } else { item })
    }
    fn min_by<F: FnMut(&Self::Item, &Self::Item) -> Ordering>(self, mut compare: F) -> Option<Self::Item> where Self: Sized {
        self.reduce(|best, item| if compare(&best, &item).is_gt() { item } else { best })
    }
    fn max_by_key<B: Ord, F: FnMut(&Self::Item) -> B>(self, mut f: F) -> Option<Self::Item> where Self: Sized {
        Some(self.map(|item| (f(&item), item)).max_by(|a, b| Ord::cmp(&a.0, &b.0))?.1)
    }
    fn min_by_key<B: Ord, F: FnMut(&Self::Item) -> B>(self, mut f: F) -> Option<Self::Item> where Self: Sized {
        Some(self.map(|item| (f(&item), item)).min_by(|a, b| Ord::cmp(&a.0, &b.0))?.1)
    }
    fn eq<I: IntoIterator>(self, other: I) -> bool where Self: Sized, Self::Item: PartialEq<I::Item> {
        let mut other = other.into_iter();
        for item in self {
            let Some(expected) = other.next() else { return false };
            if item != expected { return false; }
        }
        other.next().is_none()
    }
    fn ne<I: IntoIterator>(self, other: I) -> bool where Self: Sized, Self::Item: PartialEq<I::Item> { !self.eq(other) }
    fn cmp<I: IntoIterator<Item = Self::Item>>(self, other: I) -> Ordering where Self: Sized, Self::Item: Ord {
        compare_items(self, other.into_iter(), |a, b| Some(Ord::cmp(&a, &b))).unwrap()
    }
    fn partial_cmp<I: IntoIterator>(self, other: I) -> Option<Ordering> where Self: Sized, Self::Item: PartialOrd<I::Item> {
        compare_items(self, other.into_iter(), |a, b| PartialOrd::partial_cmp(&a, &b))
    }
    fn lt<I: IntoIterator>(self, other: I) -> bool where Self: Sized, Self::Item: PartialOrd<I::Item> {
        self.partial_cmp(other).is_some_and(Ordering::is_lt)
    }
    fn le<I: IntoIterator>(self, other: I) -> bool where Self: Sized, Self::Item: PartialOrd<I::Item> {
        self.partial_cmp(other).is_some_and(Ordering::is_le)
    }
    fn gt<I: IntoIterator>(self, other: I) -> bool where Self: Sized, Self::Item: PartialOrd<I::Item> {
        self.partial_cmp(other).is_some_and(Ordering::is_gt)
    }
    fn ge<I: IntoIterator>(self, other: I) -> bool where Self: Sized, Self::Item: PartialOrd<I::Item> {
        self.partial_cmp(other).is_some_and(Ordering::is_ge)
    }
    fn is_sorted(self) -> bool where Self: Sized, Self::Item: PartialOrd { self.is_sorted_by(|a, b| *a <= *b) }
    fn is_sorted_by<F: FnMut(&Self::Item, &Self::Item) -> bool>(mut self, mut compare: F) -> bool where Self: Sized {
        let Some(mut last) = self.next() else { return true };
        for item in self {
            if !compare(&last, &item) { return false; }
            last = item;
        }
        true
    }
    fn is_sorted_by_key<F: FnMut(Self::Item) -> K, K: PartialOrd>(self, f: F) -> bool where Self: Sized {
        self.map(f).is_sorted()
    }
    fn rposition<P: FnMut(Self::Item) -> bool>(&mut self, mut predicate: P) -> Option<usize>
    where Self: Sized + ExactSizeIterator + DoubleEndedIterator {
        while !predicate(self.next_back()?) {}
        Some(self.len())
    }
}

pub trait DoubleEndedIterator: Iterator {
    fn next_back(&mut self) -> Option<Self::Item>;
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        for _ in 0..n { self.next_back()?; }
        self.next_back()
    }
    fn rfold<B, F: FnMut(B, Self::Item) -> B>(mut self, init: B, mut f: F) -> B where Self: Sized {
        let mut total = init;
        while let Some(item) = self.next_back() { total = f(total, item); }
        total
    }
    fn try_rfold<B, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>>(&mut self, init: B, f: F) -> R where Self: Sized {
        Rev { iter: self }.try_fold(init, f)
    }
    fn rfind<P: FnMut(&Self::Item) -> bool>(&mut self, mut predicate: P) -> Option<Self::Item> where Self: Sized {
        loop {
            let item = self.next_back()?;
            if predicate(&item) { return Some(item); }
        }
    }
}

pub trait ExactSizeIterator: Iterator {
    fn len(&self) -> usize { self.size_hint().0 }
}

pub trait FusedIterator: Iterator {}

pub trait IntoIterator {
    type Item;
    type IntoIter: Iterator<Item = Self::Item>;
    fn into_iter(self) -> Self::IntoIter;
}

pub trait FromIterator<A>: Sized {
    fn from_iter<T: IntoIterator<Item = A>>(iter: T) -> Self;
}

pub trait Extend<A> {
    fn extend<T: IntoIterator<Item = A>>(&mut self, iter: T);
}

pub trait Sum<A = Self>: Sized {
    fn sum<I: Iterator<Item = A>>(iter: I) -> Self;
}

pub trait Product<A = Self>: Sized {
    fn product<I: Iterator<Item = A>>(iter: I) -> Self;
}

/// What `try_fold` can stop on.
pub trait Try: Sized {
    type Output;
    fn from_output(output: Self::Output) -> Self;
    fn proceed(self) -> Result<Self::Output, Self>;
}

#[each(Outcome = Option<T>, Result<T, E>, ControlFlow<E, T>; Failure = , E, E; Success = Some, Ok, ControlFlow::Continue)]
impl<T, Failure> Try for Outcome {
    type Output = T;
    fn from_output(output: T) -> Self { Success(output) }
    fn proceed(self) -> Result<T, Self> { match self { Success(output) => Ok(output), failure => Err(failure) } }
}

pub(crate) fn exactly(n: usize) -> (usize, Option<usize>) { (n, Some(n)) }

impl<I: Iterator> IntoIterator for I {
    type Item = I::Item;
    type IntoIter = I;
    #[intrinsic = "identity"]
    fn into_iter(self) -> I;
}

#[each(Pointer = &mut I, Box<I>)]
impl<I: Iterator + ?Sized> Iterator for Pointer {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { I::next(&mut **self) }
    fn size_hint(&self) -> (usize, Option<usize>) { I::size_hint(&**self) }
    fn nth(&mut self, n: usize) -> Option<I::Item> { I::nth(&mut **self, n) }
}

#[each(Pointer = &mut I, Box<I>)]
impl<I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for Pointer {
    fn next_back(&mut self) -> Option<I::Item> { I::next_back(&mut **self) }
}

#[each(Pointer = &mut I, Box<I>)]
impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for Pointer {
    fn len(&self) -> usize { I::len(&**self) }
}

#[each(Adapter = Rev<I>, Enumerate<I>, Skip<I>, Take<I>, Peekable<I>, Cloned<I>, Copied<I>, &mut I, Box<I>)]
impl<I: FusedIterator> FusedIterator for Adapter where Self: Iterator {}

#[each(Adapter = Map, Filter, FilterMap, Inspect, SkipWhile, TakeWhile)]
impl<I: FusedIterator, F> FusedIterator for Adapter<I, F> where Self: Iterator {}

#[each(Adapter = Chain, Zip)]
impl<A: FusedIterator, B: FusedIterator> FusedIterator for Adapter<A, B> where Self: Iterator {}

#[each(Source = Fuse<T>, Empty<T>, Once<T>, Repeat<T>, crate::ops::Range<T>, crate::ops::RangeInclusive<T>, crate::ops::RangeFrom<T>, crate::vec::IntoIter<T>, crate::slice::Iter<'_, T>, crate::slice::IterMut<'_, T>)]
impl<T> FusedIterator for Source where Self: Iterator {}

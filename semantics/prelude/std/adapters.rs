//! Iterators made from other iterators. Programs name them through `iter`.

use crate::fmt;
use crate::mem;

#[each(Adapter = Map, Filter, FilterMap, MapWhile, Inspect)]
#[derive(Clone)]
pub struct Adapter<I, F> { pub(crate) iter: I, pub(crate) f: F }

#[each(Adapter = SkipWhile, TakeWhile)]
#[derive(Clone)]
pub struct Adapter<I, F> { pub(crate) iter: I, pub(crate) f: F, pub(crate) done: bool }

#[each(Adapter = Rev, Cloned, Copied)]
#[derive(Clone, Debug)]
pub struct Adapter<I> { pub(crate) iter: I }

#[derive(Clone, Debug)]
pub struct Enumerate<I> { pub(crate) iter: I, pub(crate) count: usize }

#[each(Adapter = Skip, Take)]
#[derive(Clone, Debug)]
pub struct Adapter<I> { pub(crate) iter: I, pub(crate) n: usize }

#[derive(Clone)]
pub struct Scan<I, St, F> { pub(crate) iter: I, pub(crate) f: F, pub(crate) state: St }

/// `n` items are passed over before the next is taken.
#[derive(Clone, Debug)]
pub struct StepBy<I> { pub(crate) iter: I, pub(crate) step: usize, pub(crate) n: usize }

#[derive(Clone, Debug)]
pub struct Fuse<I> { pub(crate) iter: Option<I> }

#[derive(Clone, Debug)]
pub struct Chain<A, B> { pub(crate) a: Fuse<A>, pub(crate) b: Fuse<B> }

#[derive(Clone, Debug)]
pub struct Zip<A, B> { pub(crate) a: A, pub(crate) b: B }

#[derive(Clone, Debug)]
pub struct Cycle<I> { pub(crate) orig: I, pub(crate) iter: I }

pub struct Peekable<I: Iterator> { pub(crate) iter: I, pub(crate) peeked: Option<Option<I::Item>> }

pub struct FlatMap<I, U: IntoIterator, F> {
    pub(crate) iter: Map<I, F>,
    pub(crate) front: Option<U::IntoIter>,
    pub(crate) back: Option<U::IntoIter>,
}

pub struct Flatten<I: Iterator> where I::Item: IntoIterator {
    pub(crate) iter: I,
    pub(crate) front: Option<<I::Item as IntoIterator>::IntoIter>,
    pub(crate) back: Option<<I::Item as IntoIterator>::IntoIter>,
}

#[each(Adapter = Map, Filter, FilterMap, MapWhile, Inspect; NAME = "Map", "Filter", "FilterMap", "MapWhile", "Inspect")]
impl<I: fmt::Debug, F> fmt::Debug for Adapter<I, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.debug_struct(NAME).field("iter", &self.iter).finish() }
}

impl<B, I: Iterator, F: FnMut(I::Item) -> B> Iterator for Map<I, F> {
    type Item = B;
    fn next(&mut self) -> Option<B> { match self.iter.next() { Some(item) => Some((self.f)(item)), None => None } }
    fn size_hint(&self) -> (usize, Option<usize>) { self.iter.size_hint() }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> B> DoubleEndedIterator for Map<I, F> {
    fn next_back(&mut self) -> Option<B> { Some((self.f)(self.iter.next_back()?)) }
}

impl<B, I: ExactSizeIterator, F: FnMut(I::Item) -> B> ExactSizeIterator for Map<I, F> {
    fn len(&self) -> usize { self.iter.len() }
}

impl<I: ExactSizeIterator, F: FnMut(&I::Item)> ExactSizeIterator for Inspect<I, F> {}

impl<I: Iterator, F: FnMut(&I::Item) -> bool> Iterator for Filter<I, F> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        while let Some(item) = self.iter.next() { if (self.f)(&item) { return Some(item); } }
        None
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, self.iter.size_hint().1) }
}

impl<I: DoubleEndedIterator, F: FnMut(&I::Item) -> bool> DoubleEndedIterator for Filter<I, F> {
    fn next_back(&mut self) -> Option<I::Item> { self.iter.rfind(&mut self.f) }
}

impl<B, I: Iterator, F: FnMut(I::Item) -> Option<B>> Iterator for FilterMap<I, F> {
    type Item = B;
    fn next(&mut self) -> Option<B> { self.iter.find_map(&mut self.f) }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, self.iter.size_hint().1) }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> Option<B>> DoubleEndedIterator for FilterMap<I, F> {
    fn next_back(&mut self) -> Option<B> {
        loop { if let Some(found) = (self.f)(self.iter.next_back()?) { return Some(found); } }
    }
}

impl<B, I: Iterator, F: FnMut(I::Item) -> Option<B>> Iterator for MapWhile<I, F> {
    type Item = B;
    fn next(&mut self) -> Option<B> { (self.f)(self.iter.next()?) }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, self.iter.size_hint().1) }
}

impl<B, I: Iterator, St, F: FnMut(&mut St, I::Item) -> Option<B>> Iterator for Scan<I, St, F> {
    type Item = B;
    fn next(&mut self) -> Option<B> {
        let item = self.iter.next()?;
        (self.f)(&mut self.state, item)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, self.iter.size_hint().1) }
}

impl<I: Iterator, F: FnMut(&I::Item)> Iterator for Inspect<I, F> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { self.iter.next().inspect(&mut self.f) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.iter.size_hint() }
}

impl<I: DoubleEndedIterator, F: FnMut(&I::Item)> DoubleEndedIterator for Inspect<I, F> {
    fn next_back(&mut self) -> Option<I::Item> { self.iter.next_back().inspect(&mut self.f) }
}

impl<I: Iterator, F: FnMut(&I::Item) -> bool> Iterator for SkipWhile<I, F> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        loop {
            let item = self.iter.next()?;
            self.done = self.done || !(self.f)(&item);
            if self.done { return Some(item); }
        }
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, self.iter.size_hint().1) }
}

impl<I: Iterator, F: FnMut(&I::Item) -> bool> Iterator for TakeWhile<I, F> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        if self.done { return None; }
        let item = self.iter.next()?;
        self.done = !(self.f)(&item);
        if self.done { None } else { Some(item) }
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, if self.done { Some(0) } else { self.iter.size_hint().1 }) }
}

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { self.iter.next_back() }
    fn nth(&mut self, n: usize) -> Option<I::Item> { self.iter.nth_back(n) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.iter.size_hint() }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn next_back(&mut self) -> Option<I::Item> { self.iter.next() }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> ExactSizeIterator for Rev<I> {}

#[each(Adapter = Cloned, Copied; Needed = Clone, Copy; duplicate = cloned, copied)]
impl<'a, T: 'a + Needed, I: Iterator<Item = &'a T>> Iterator for Adapter<I> {
    type Item = T;
    fn next(&mut self) -> Option<T> { self.iter.next().duplicate() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.iter.size_hint() }
}

#[each(Adapter = Cloned, Copied; Needed = Clone, Copy; duplicate = cloned, copied)]
impl<'a, T: 'a + Needed, I: DoubleEndedIterator + Iterator<Item = &'a T>> DoubleEndedIterator for Adapter<I> {
    fn next_back(&mut self) -> Option<T> { self.iter.next_back().duplicate() }
}

#[each(Adapter = Cloned, Copied; Needed = Clone, Copy)]
impl<'a, T: 'a + Needed, I: ExactSizeIterator + Iterator<Item = &'a T>> ExactSizeIterator for Adapter<I> {}

impl<I: Iterator> Iterator for Enumerate<I> {
    type Item = (usize, I::Item);
    fn next(&mut self) -> Option<(usize, I::Item)> {
        let item = self.iter.next()?;
        self.count += 1;
        Some((self.count - 1, item))
    }
    fn size_hint(&self) -> (usize, Option<usize>) { self.iter.size_hint() }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Enumerate<I> {
    fn next_back(&mut self) -> Option<(usize, I::Item)> {
        let item = self.iter.next_back()?;
        Some((self.count + self.iter.len(), item))
    }
}

impl<I: Iterator> Iterator for Skip<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 { self.iter.next() } else { self.iter.nth(mem::replace(&mut self.n, 0)) }
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.iter.size_hint();
        (least.saturating_sub(self.n), most.map(|most| most.saturating_sub(self.n)))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Skip<I> {
    fn next_back(&mut self) -> Option<I::Item> { if self.iter.len() > self.n { self.iter.next_back() } else { None } }
}

impl<I: Iterator> Iterator for Take<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 { return None; }
        self.n -= 1;
        self.iter.next()
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.iter.size_hint();
        (least.min(self.n), Some(most.unwrap_or(self.n).min(self.n)))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Take<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if self.n == 0 { return None; }
        let beyond = self.iter.len().saturating_sub(self.n);
        self.n -= 1;
        self.iter.nth_back(beyond)
    }
}

impl<I: Iterator> Iterator for StepBy<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { self.iter.nth(mem::replace(&mut self.n, self.step - 1)) }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.iter.size_hint();
        let taken = |of: usize| of.saturating_sub(self.n).div_ceil(self.step);
        (taken(least), most.map(taken))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for StepBy<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        let beyond = self.iter.len().checked_sub(self.n + 1)? % self.step;
        self.iter.nth_back(beyond)
    }
}

#[each(Adapter = Enumerate, Skip, Take, StepBy, Fuse, Peekable)]
impl<I: ExactSizeIterator> ExactSizeIterator for Adapter<I> {}

impl<I: Iterator> Iterator for Fuse<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        let item = self.iter.as_mut()?.next();
        if item.is_none() { self.iter = None; }
        item
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        match &self.iter { Some(iter) => iter.size_hint(), None => (0, Some(0)) }
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Fuse<I> {
    fn next_back(&mut self) -> Option<I::Item> { self.iter.as_mut()?.next_back() }
}

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Chain<A, B> {
    type Item = A::Item;
    fn next(&mut self) -> Option<A::Item> { match self.a.next() { None => self.b.next(), item => item } }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (a, b) = (self.a.size_hint(), self.b.size_hint());
        (a.0.saturating_add(b.0), a.1.zip(b.1).and_then(|(a, b)| a.checked_add(b)))
    }
}

impl<A: DoubleEndedIterator, B: DoubleEndedIterator + Iterator<Item = A::Item>> DoubleEndedIterator for Chain<A, B> {
    fn next_back(&mut self) -> Option<A::Item> { match self.b.next_back() { None => self.a.next_back(), item => item } }
}

impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> {
    type Item = (A::Item, B::Item);
    fn next(&mut self) -> Option<(A::Item, B::Item)> { Some((self.a.next()?, self.b.next()?)) }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (a, b) = (self.a.size_hint(), self.b.size_hint());
        (a.0.min(b.0), match (a.1, b.1) { (Some(a), Some(b)) => Some(a.min(b)), (a, b) => a.or(b) })
    }
}

impl<A: DoubleEndedIterator + ExactSizeIterator, B: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Zip<A, B> {
    fn next_back(&mut self) -> Option<(A::Item, B::Item)> {
        let (a, b) = (self.a.len(), self.b.len());
        Some((self.a.nth_back(a.saturating_sub(b))?, self.b.nth_back(b.saturating_sub(a))?))
    }
}

impl<A: ExactSizeIterator, B: ExactSizeIterator> ExactSizeIterator for Zip<A, B> {}

impl<I: Iterator + Clone> Iterator for Cycle<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        if let Some(item) = self.iter.next() { return Some(item); }
        self.iter = self.orig.clone();
        self.iter.next()
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        match self.orig.size_hint() { (0, Some(0)) => (0, Some(0)), (0, _) => (0, None), _ => (usize::MAX, None) }
    }
}

impl<I: Iterator> Peekable<I> {
    pub fn peek(&mut self) -> Option<&I::Item> { Some(&*self.peek_mut()?) }
    pub fn peek_mut(&mut self) -> Option<&mut I::Item> {
        if self.peeked.is_none() { self.peeked = Some(self.iter.next()); }
        self.peeked.as_mut()?.as_mut()
    }
    pub fn next_if(&mut self, func: impl FnOnce(&I::Item) -> bool) -> Option<I::Item> {
        if func(self.peek()?) { self.next() } else { None }
    }
    pub fn next_if_eq<T: ?Sized>(&mut self, expected: &T) -> Option<I::Item> where I::Item: PartialEq<T> {
        self.next_if(|next| *next == *expected)
    }
}

impl<I: Iterator + Clone> Clone for Peekable<I> where I::Item: Clone {
    fn clone(&self) -> Self { Peekable { iter: self.iter.clone(), peeked: self.peeked.clone() } }
}

impl<I: Iterator + fmt::Debug> fmt::Debug for Peekable<I> where I::Item: fmt::Debug {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Peekable").field("iter", &self.iter).field("peeked", &self.peeked).finish()
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Peekable<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if let Some(None) = self.peeked { return None; }
        self.iter.next_back().or_else(|| self.peeked.as_mut()?.take())
    }
}

impl<I: Clone, U: IntoIterator, F: Clone> Clone for FlatMap<I, U, F> where U::IntoIter: Clone {
    fn clone(&self) -> Self { FlatMap { iter: self.iter.clone(), front: self.front.clone(), back: self.back.clone() } }
}

impl<I: Clone + Iterator<Item = U>, U: IntoIterator> Clone for Flatten<I> where U::IntoIter: Clone {
    fn clone(&self) -> Self { Flatten { iter: self.iter.clone(), front: self.front.clone(), back: self.back.clone() } }
}

impl<I: Iterator> Iterator for Peekable<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { match self.peeked.take() { Some(item) => item, None => self.iter.next() } }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let held = matches!(self.peeked, Some(Some(_))) as usize;
        let (least, most) = self.iter.size_hint();
        (least.saturating_add(held), most.and_then(|most| most.checked_add(held)))
    }
}

#[each(Adapter = Flatten<I>, FlatMap<I, U, F>; Outer = Iterator<Item = U>, Iterator; Function = , F: FnMut(I::Item) -> U)]
impl<I: Outer, U: IntoIterator, Function> Iterator for Adapter {
    type Item = U::Item;
    fn next(&mut self) -> Option<U::Item> {
        loop {
            if let Some(inner) = &mut self.front { if let Some(item) = inner.next() { return Some(item); } }
            self.front = None;
            match self.iter.next() {
                Some(inner) => self.front = Some(inner.into_iter()),
                None => return self.back.as_mut()?.next(),
            }
        }
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let front = self.front.as_ref().map_or((0, Some(0)), |inner| inner.size_hint());
        let back = self.back.as_ref().map_or((0, Some(0)), |inner| inner.size_hint());
        let most = front.1.zip(back.1).filter(|_| self.iter.size_hint().1 == Some(0));
        (front.0.saturating_add(back.0), most.and_then(|(a, b)| a.checked_add(b)))
    }
}

#[each(Adapter = Flatten<I>, FlatMap<I, U, F>; Outer = Iterator<Item = U>, Iterator; Function = , F: FnMut(I::Item) -> U)]
impl<I: DoubleEndedIterator + Outer, U: IntoIterator<IntoIter = V>, V: DoubleEndedIterator + Iterator<Item = U::Item>, Function> DoubleEndedIterator for Adapter {
    fn next_back(&mut self) -> Option<U::Item> {
        loop {
            if let Some(inner) = &mut self.back { if let Some(item) = inner.next_back() { return Some(item); } }
            self.back = None;
            match self.iter.next_back() {
                Some(inner) => self.back = Some(inner.into_iter()),
                None => return self.front.as_mut()?.next_back(),
            }
        }
    }
}

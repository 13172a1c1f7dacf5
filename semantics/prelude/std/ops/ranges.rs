//! Ranges and their bounds.

use crate::fmt;

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Range<Idx> { pub start: Idx, pub end: Idx }

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeInclusive<Idx> { pub(crate) start: Idx, pub(crate) end: Idx, pub(crate) exhausted: bool }

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeFrom<Idx> { pub start: Idx }

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeTo<Idx> { pub end: Idx }

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeToInclusive<Idx> { pub end: Idx }

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct RangeFull;

impl<Idx: PartialOrd> Range<Idx> {
    pub fn is_empty(&self) -> bool { !(self.start < self.end) }
}

impl<Idx> RangeInclusive<Idx> {
    pub const fn new(start: Idx, end: Idx) -> Self { RangeInclusive { start, end, exhausted: false } }
    pub const fn start(&self) -> &Idx { &self.start }
    pub const fn end(&self) -> &Idx { &self.end }
    pub fn into_inner(self) -> (Idx, Idx) { (self.start, self.end) }
}

impl<Idx: PartialOrd> RangeInclusive<Idx> {
    pub fn is_empty(&self) -> bool { self.exhausted || !(self.start <= self.end) }
}

#[each(Both = Range, RangeInclusive; DOTS = "..", "..=")]
impl<Idx: fmt::Debug> fmt::Debug for Both<Idx> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.start, f)?;
        f.write_str(DOTS)?;
        fmt::Debug::fmt(&self.end, f)
    }
}

#[each(UpTo = RangeTo, RangeToInclusive; DOTS = "..", "..=")]
impl<Idx: fmt::Debug> fmt::Debug for UpTo<Idx> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(DOTS)?;
        fmt::Debug::fmt(&self.end, f)
    }
}

impl<Idx: fmt::Debug> fmt::Debug for RangeFrom<Idx> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.start, f)?;
        f.write_str("..")
    }
}

impl fmt::Debug for RangeFull {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("..") }
}

#[each(Bounded = Range, RangeInclusive, RangeFrom, RangeTo, RangeToInclusive)]
impl<Idx: PartialOrd> Bounded<Idx> {
    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool where Idx: PartialOrd<U> {
        <Self as RangeBounds<Idx>>::contains(self, item)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bound<T> { Included(T), Excluded(T), Unbounded }

impl<T> Bound<T> {
    pub fn as_ref(&self) -> Bound<&T> {
        match self { Bound::Included(x) => Bound::Included(x), Bound::Excluded(x) => Bound::Excluded(x), _ => Bound::Unbounded }
    }
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Bound<U> {
        match self { Bound::Included(x) => Bound::Included(f(x)), Bound::Excluded(x) => Bound::Excluded(f(x)), _ => Bound::Unbounded }
    }
}

impl<T: Clone> Bound<&T> {
    pub fn cloned(self) -> Bound<T> { self.map(T::clone) }
}

pub trait RangeBounds<T: ?Sized> {
    fn start_bound(&self) -> Bound<&T>;
    fn end_bound(&self) -> Bound<&T>;
    fn contains<U: ?Sized + PartialOrd<T>>(&self, item: &U) -> bool where T: PartialOrd<U> {
        let is_after = match self.start_bound() { Bound::Included(x) => *x <= *item, Bound::Excluded(x) => *x < *item, _ => true };
        is_after && match self.end_bound() { Bound::Included(x) => *item <= *x, Bound::Excluded(x) => *item < *x, _ => true }
    }
}

impl<T: ?Sized> RangeBounds<T> for RangeFull {
    fn start_bound(&self) -> Bound<&T> { Bound::Unbounded }
    fn end_bound(&self) -> Bound<&T> { Bound::Unbounded }
}

#[each(End = T, &T)]
#[each(Bounded = Range, RangeFrom, RangeTo, RangeToInclusive; START = Included(&self.start), Included(&self.start), Unbounded, Unbounded; END = Excluded(&self.end), Unbounded, Excluded(&self.end), Included(&self.end))]
impl<T> RangeBounds<T> for Bounded<End> {
    fn start_bound(&self) -> Bound<&T> { Bound::START }
    fn end_bound(&self) -> Bound<&T> { Bound::END }
}

#[each(End = T, &T)]
impl<T> RangeBounds<T> for RangeInclusive<End> {
    fn start_bound(&self) -> Bound<&T> { Bound::Included(&self.start) }
    fn end_bound(&self) -> Bound<&T> { if self.exhausted { Bound::Excluded(&self.end) } else { Bound::Included(&self.end) } }
}

impl<T> RangeBounds<T> for (Bound<T>, Bound<T>) {
    fn start_bound(&self) -> Bound<&T> { self.0.as_ref() }
    fn end_bound(&self) -> Bound<&T> { self.1.as_ref() }
}

impl<'a, T: ?Sized> RangeBounds<T> for (Bound<&'a T>, Bound<&'a T>) {
    fn start_bound(&self) -> Bound<&T> { self.0 }
    fn end_bound(&self) -> Bound<&T> { self.1 }
}

/// The positions that a range selects among `len` items. It panics if they are not all there.
pub(crate) fn positions<R: RangeBounds<usize>>(range: R, len: usize) -> (usize, usize) {
    let start = match range.start_bound() { Bound::Included(at) => *at, Bound::Excluded(at) => *at + 1, _ => 0 };
    let end = match range.end_bound() { Bound::Included(at) => *at + 1, Bound::Excluded(at) => *at, _ => len };
    assert!(end <= len, "range end index {} out of range for slice of length {}", end, len);
    assert!(start <= end, "slice index starts at {} but ends at {}", start, end);
    (start, end)
}

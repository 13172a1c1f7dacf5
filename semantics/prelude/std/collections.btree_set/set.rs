//! What both kinds of set have.

use crate::borrow::Borrow;
use crate::collections::btree_map::{self, BTreeMap};
use crate::fmt;

impl<T> BTreeSet<T> {
    pub fn clear(&mut self) { self.map.clear() }
    pub fn iter(&self) -> Iter<'_, T> { Iter(self.map.keys()) }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) { self.map.retain(|item, _| f(item)) }
    pub fn insert(&mut self, value: T) -> bool where T: Ord { self.map.insert(value, ()).is_none() }
    pub fn replace(&mut self, value: T) -> Option<T> where T: Ord {
        let old = self.take(&value);
        self.insert(value);
        old
    }
    pub fn contains<Q: ?Sized + Ord>(&self, value: &Q) -> bool where T: Borrow<Q> + Ord { self.map.contains_key(value) }
    pub fn get<Q: ?Sized + Ord>(&self, value: &Q) -> Option<&T> where T: Borrow<Q> + Ord { Some(self.map.get_key_value(value)?.0) }
    pub fn remove<Q: ?Sized + Ord>(&mut self, value: &Q) -> bool where T: Borrow<Q> + Ord { self.take(value).is_some() }
    pub fn take<Q: ?Sized + Ord>(&mut self, value: &Q) -> Option<T> where T: Borrow<Q> + Ord { Some(self.map.remove_entry(value)?.0) }
    pub fn is_subset(&self, other: &Self) -> bool where T: Ord { self.iter().all(|item| other.contains(item)) }
    pub fn is_superset(&self, other: &Self) -> bool where T: Ord { other.is_subset(self) }
    pub fn is_disjoint(&self, other: &Self) -> bool where T: Ord { !self.iter().any(|item| other.contains(item)) }
}

#[each(combine = union, intersection, difference, symmetric_difference; Combined = Union, Intersection, Difference, SymmetricDifference; KEEPS = true, left && right, !right, left != right)]
impl<T> BTreeSet<T> {
    pub fn combine<'a>(&'a self, other: &'a Self) -> Combined<'a, T> where T: Ord {
        let mut kept: BTreeSet<&T> = self.iter().chain(other).collect();
        kept.retain(|item| { let (left, right) = (self.contains::<T>(*item), other.contains::<T>(*item)); KEEPS });
        Combined(kept.map.into_keys())
    }
}

#[each(Op = BitOr, BitAnd, Sub, BitXor; op = bitor, bitand, sub, bitxor; combine = union, intersection, difference, symmetric_difference)]
impl<T: Ord + Clone> crate::ops::Op<&BTreeSet<T>> for &BTreeSet<T> {
    type Output = BTreeSet<T>;
    fn op(self, rhs: &BTreeSet<T>) -> BTreeSet<T> { self.combine(rhs).cloned().collect() }
}

impl<T> Default for BTreeSet<T> {
    fn default() -> Self { BTreeSet::new() }
}

impl<T: fmt::Debug> fmt::Debug for BTreeSet<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.debug_set().entries(self.iter()).finish() }
}

#[each(Given = T, &'a T; Needed = Sized, Copy; VALUE = item, *item)]
impl<'a, T: Ord + Needed> Extend<Given> for BTreeSet<T> {
    fn extend<I: IntoIterator<Item = Given>>(&mut self, iter: I) { for item in iter { self.insert(VALUE); } }
}

impl<T: Ord> FromIterator<T> for BTreeSet<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self { BTreeSet { map: iter.into_iter().map(|item| (item, ())).collect() } }
}

impl<T: Ord, const N: usize> From<[T; N]> for BTreeSet<T> {
    fn from(items: [T; N]) -> Self { items.into_iter().collect() }
}

#[each(Source = BTreeSet<T>, &'a BTreeSet<T>; Walk = IntoIter<T>, Iter<'a, T>; Yielded = T, &'a T; START = IntoIter(self.map.into_keys()), self.iter())]
impl<'a, T> IntoIterator for Source {
    type Item = Yielded;
    type IntoIter = Walk;
    fn into_iter(self) -> Walk { START }
}

pub struct Iter<'a, T>(btree_map::Keys<'a, T, ()>);

pub struct IntoIter<T>(btree_map::IntoKeys<T, ()>);

#[each(Combined = Union, Intersection, Difference, SymmetricDifference)]
pub struct Combined<'a, T>(btree_map::IntoKeys<&'a T, ()>);

#[each(Walk = IntoIter<T>, Iter<'a, T>, Union<'a, T>, Intersection<'a, T>, Difference<'a, T>, SymmetricDifference<'a, T>; Yielded = T, &'a T, &'a T, &'a T, &'a T, &'a T)]
impl<'a, T> Iterator for Walk {
    type Item = Yielded;
    fn next(&mut self) -> Option<Yielded> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

#[each(Walk = IntoIter<T>, Iter<'_, T>)]
impl<T> ExactSizeIterator for Walk {}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self { Iter(self.0.clone()) }
}

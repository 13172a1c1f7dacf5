//! A map whose keys are in order.

use crate::ops::{Bound, RangeBounds};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BTreeMap<K, V> { pub(crate) entries: Vec<(K, V)> }

fn find<K: Borrow<Q>, V, Q: ?Sized + Ord>(entries: &[(K, V)], key: &Q) -> Result<usize, usize> {
    entries.binary_search_by(|entry| Ord::cmp(Borrow::<Q>::borrow(&entry.0), key))
}

/// How many entries come before a bound, or with `is_end` before the end of what it bounds.
fn position<K: Borrow<Q>, V, Q: ?Sized + Ord>(entries: &[(K, V)], bound: Bound<&Q>, is_end: bool) -> usize {
    let (Bound::Included(key) | Bound::Excluded(key)) = bound else { return if is_end { entries.len() } else { 0 } };
    match find(entries, key) { Ok(at) => at + (matches!(bound, Bound::Included(_)) == is_end) as usize, Err(at) => at }
}

pub struct Range<'a, K, V>(Iter<'a, K, V>);

impl<K, V> BTreeMap<K, V> {
    pub const fn new() -> Self { BTreeMap { entries: Vec::new() } }
    pub fn len(&self) -> usize { self.entries.len() }
    pub fn is_empty(&self) -> bool { self.entries.is_empty() }
    pub fn first_key_value(&self) -> Option<(&K, &V)> where K: Ord { self.iter().next() }
    pub fn last_key_value(&self) -> Option<(&K, &V)> where K: Ord { self.iter().next_back() }
    pub fn pop_first(&mut self) -> Option<(K, V)> where K: Ord { if self.is_empty() { None } else { Some(self.entries.remove(0)) } }
    pub fn pop_last(&mut self) -> Option<(K, V)> where K: Ord { self.entries.pop() }
    pub fn append(&mut self, other: &mut Self) where K: Ord { self.extend(mem::take(other)) }
    pub fn split_off<Q: ?Sized + Ord>(&mut self, key: &Q) -> Self where K: Borrow<Q> + Ord {
        let at = position(&self.entries, Bound::Included(key), false);
        BTreeMap { entries: self.entries.split_off(at) }
    }
    pub fn range<T: ?Sized + Ord, R: RangeBounds<T>>(&self, range: R) -> Range<'_, K, V> where K: Borrow<T> + Ord {
        let (start, end) = (position(&self.entries, range.start_bound(), false), position(&self.entries, range.end_bound(), true));
        Range(Iter(self.entries[start..end].iter()))
    }
}

impl<'a, K, V> Iterator for Range<'a, K, V> {
    type Item = (&'a K, &'a V);
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
}

#[each(Walk = Range<'_, K, V>, Iter<'_, K, V>, Keys<'_, K, V>, Values<'_, K, V>, IterMut<'_, K, V>, ValuesMut<'_, K, V>, IntoIter<K, V>, IntoKeys<K, V>, IntoValues<K, V>; PART = (key, value), (key, value), key, value, (key, value), value, (key, value), key, value)]
impl<K, V> DoubleEndedIterator for Walk {
    fn next_back(&mut self) -> Option<Self::Item> {
        let (key, value) = self.0.next_back()?;
        Some(PART)
    }
}

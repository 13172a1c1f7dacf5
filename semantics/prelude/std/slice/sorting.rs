//! Sorting slices, and searching sorted ones.

use crate::cmp::Ordering;

/// Sorts by a test of whether one item belongs before another, keeping equal items in order.
#[intrinsic]
fn sort_items<T>(items: &mut [T], before: &mut dyn FnMut(&T, &T) -> bool);

impl<T> [T] {
    pub fn sort(&mut self) where T: Ord { sort_items(self, &mut |a: &T, b: &T| *a < *b) }
    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        sort_items(self, &mut |a: &T, b: &T| compare(a, b).is_lt())
    }
    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) { sort_items(self, &mut |a: &T, b: &T| f(a) < f(b)) }
    pub fn sort_by_cached_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) {
        if self.len() < 2 { return; }
        let keys: Vec<K> = self.iter().map(|item| f(item)).collect();
        let mut keyed: Vec<(K, T)> = keys.into_iter().zip(self.iter().map(crate::intrinsics::take_out)).collect();
        keyed.sort_by(|a, b| Ord::cmp(&a.0, &b.0));
        for (at, (_, item)) in keyed.into_iter().enumerate() { self[at] = item; }
    }
    pub fn sort_unstable(&mut self) where T: Ord { self.sort() }
    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) { self.sort_by(compare) }
    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F) { self.sort_by_key(f) }
    pub fn is_sorted(&self) -> bool where T: PartialOrd { self.iter().is_sorted() }
    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, mut compare: F) -> bool {
        self.iter().is_sorted_by(|a, b| compare(*a, *b))
    }
    pub fn is_sorted_by_key<'a, F: FnMut(&'a T) -> K, K: PartialOrd>(&'a self, f: F) -> bool { self.iter().is_sorted_by_key(f) }
    pub fn binary_search(&self, x: &T) -> Result<usize, usize> where T: Ord { self.binary_search_by(|item| Ord::cmp(item, x)) }
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut f: F) -> Result<usize, usize> {
        if self.is_empty() { return Err(0); }
        let (mut base, mut size): (usize, usize) = (0, self.len());
        while size > 1 {
            if f(&self[base + size / 2]).is_le() { base += size / 2; }
            size -= size / 2;
        }
        match f(&self[base]) { Ordering::Equal => Ok(base), Ordering::Less => Err(base + 1), _ => Err(base) }
    }
    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, mut f: F) -> Result<usize, usize> {
        self.binary_search_by(|item| Ord::cmp(&f(item), b))
    }
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut pred: P) -> usize {
        let (Ok(at) | Err(at)) = self.binary_search_by(|item| if pred(item) { Ordering::Less } else { Ordering::Greater });
        at
    }
}

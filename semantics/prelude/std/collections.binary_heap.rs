//! A priority queue, kept as a sorted vector. The real one may give equal items in another order.

#[derive(Clone)]
pub struct BinaryHeap<T> { items: Vec<T> }

impl<T> BinaryHeap<T> {
    pub const fn new() -> Self { BinaryHeap { items: Vec::new() } }
    pub fn with_capacity(_capacity: usize) -> Self { BinaryHeap::new() }
    pub fn len(&self) -> usize { self.items.len() }
    pub fn is_empty(&self) -> bool { self.items.is_empty() }
    pub fn clear(&mut self) { self.items.clear() }
    pub fn peek(&self) -> Option<&T> { self.items.last() }
    pub fn pop(&mut self) -> Option<T> where T: Ord { self.items.pop() }
    pub fn push(&mut self, item: T) where T: Ord { self.items.insert(self.items.partition_point(|held| *held < item), item) }
    pub fn into_sorted_vec(self) -> Vec<T> where T: Ord { self.items }
}

impl<T> Default for BinaryHeap<T> {
    fn default() -> Self { BinaryHeap::new() }
}

impl<T: Ord> Extend<T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) { for item in iter { self.push(item); } }
}

impl<T: Ord> FromIterator<T> for BinaryHeap<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        let mut items = Vec::from_iter(iter);
        items.sort();
        BinaryHeap { items }
    }
}

#[each(Items = Vec<T>, [T; N]; Length = , const N: usize)]
impl<T: Ord, Length> From<Items> for BinaryHeap<T> {
    fn from(items: Items) -> Self { items.into_iter().collect() }
}

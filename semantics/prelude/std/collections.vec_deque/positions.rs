//! A queue whose items can be reached by position.

impl<T> VecDeque<T> {
    pub fn with_capacity(_capacity: usize) -> Self { VecDeque::new() }
    pub fn reserve(&mut self, _additional: usize) {}
    pub fn get(&self, index: usize) -> Option<&T> { self.items.get(index) }
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> { self.items.get_mut(index) }
    pub fn swap(&mut self, i: usize, j: usize) { self.items.swap(i, j) }
    pub fn insert(&mut self, index: usize, value: T) { self.items.insert(index, value) }
    pub fn remove(&mut self, index: usize) -> Option<T> { if index < self.len() { Some(self.items.remove(index)) } else { None } }
    pub fn truncate(&mut self, len: usize) { self.items.truncate(len) }
    pub fn resize(&mut self, new_len: usize, value: T) where T: Clone { self.items.resize(new_len, value) }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F) { self.items.retain(f) }
    pub fn rotate_left(&mut self, n: usize) { self.items.rotate_left(n) }
    pub fn rotate_right(&mut self, n: usize) { self.items.rotate_right(n) }
    pub fn make_contiguous(&mut self) -> &mut [T] { &mut self.items }
    pub fn drain<R: crate::ops::RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> { Drain(self.items.drain(range)) }
}

pub struct Drain<'a, T>(vec::Drain<'a, T>);

impl<T> Iterator for Drain<'_, T> {
    type Item = T;
    fn next(&mut self) -> Option<T> { self.0.next() }
}

impl<T> crate::ops::Index<usize> for VecDeque<T> {
    type Output = T;
    fn index(&self, index: usize) -> &T { self.get(index).expect("Out of bounds access") }
}

impl<T> crate::ops::IndexMut<usize> for VecDeque<T> {
    fn index_mut(&mut self, index: usize) -> &mut T { self.get_mut(index).expect("Out of bounds access") }
}

impl<T> From<Vec<T>> for VecDeque<T> {
    fn from(items: Vec<T>) -> Self { VecDeque { items } }
}

#[each(Right = Vec<U>, &[U], [U; N], &[U; N]; Length = , , const N: usize, const N: usize)]
impl<T: PartialEq<U>, U, Length> PartialEq<Right> for VecDeque<T> {
    fn eq(&self, other: &Right) -> bool { self.items[..] == other[..] }
}

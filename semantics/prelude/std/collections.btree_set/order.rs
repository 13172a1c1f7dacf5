//! A set whose items are in order.

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BTreeSet<T> { map: BTreeMap<T, ()> }

impl<T> BTreeSet<T> {
    pub const fn new() -> Self { BTreeSet { map: BTreeMap::new() } }
    pub fn len(&self) -> usize { self.map.len() }
    pub fn is_empty(&self) -> bool { self.map.is_empty() }
    pub fn first(&self) -> Option<&T> where T: Ord { self.iter().next() }
    pub fn last(&self) -> Option<&T> where T: Ord { self.iter().next_back() }
    pub fn pop_first(&mut self) -> Option<T> where T: Ord { Some(self.map.pop_first()?.0) }
    pub fn pop_last(&mut self) -> Option<T> where T: Ord { Some(self.map.pop_last()?.0) }
    pub fn append(&mut self, other: &mut Self) where T: Ord { self.map.append(&mut other.map) }
}

#[each(Walk = IntoIter<T>, Iter<'_, T>)]
impl<T> DoubleEndedIterator for Walk {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}

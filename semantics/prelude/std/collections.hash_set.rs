//! A set whose items stay in the order of their insertion, where the real order is random.

#![copy(collections.btree_set/set.rs; BTreeSet = HashSet; BTreeMap = HashMap; btree_map = hash_map; Ord = Eq + Hash)]

use crate::hash::Hash;

#[derive(Clone)]
pub struct HashSet<T> { map: HashMap<T, ()> }

impl<T> HashSet<T> {
    pub fn new() -> Self { HashSet { map: HashMap::new() } }
    pub fn with_capacity(_capacity: usize) -> Self { HashSet::new() }
    pub fn len(&self) -> usize { self.map.len() }
    pub fn is_empty(&self) -> bool { self.map.is_empty() }
}

impl<T: Eq + Hash> PartialEq for HashSet<T> {
    fn eq(&self, other: &Self) -> bool { self.map == other.map }
}

impl<T: Eq + Hash> Eq for HashSet<T> {}

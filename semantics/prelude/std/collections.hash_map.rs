//! A map that never hashes. Its entries stay in the order of their insertion, where the real order is random.

#![copy(collections.btree_map/map.rs; BTreeMap = HashMap; Ord = Eq + Hash)]

use crate::hash::Hash;
pub use crate::hash::DefaultHasher;

#[derive(Clone)]
pub struct HashMap<K, V> { pub(crate) entries: Vec<(K, V)> }

fn find<K: Borrow<Q>, V, Q: ?Sized + Eq>(entries: &[(K, V)], key: &Q) -> Result<usize, usize> {
    for at in 0..entries.len() { if *key == *Borrow::<Q>::borrow(&entries[at].0) { return Ok(at); } }
    Err(entries.len())
}

impl<K, V> HashMap<K, V> {
    pub fn new() -> Self { HashMap { entries: Vec::new() } }
    pub fn with_capacity(_capacity: usize) -> Self { HashMap::new() }
    pub fn reserve(&mut self, _additional: usize) {}
    pub fn len(&self) -> usize { self.entries.len() }
    pub fn is_empty(&self) -> bool { self.entries.is_empty() }
    pub fn drain(&mut self) -> Drain<'_, K, V> { Drain(self.entries.drain(..)) }
}

pub struct Drain<'a, K, V>(vec::Drain<'a, (K, V)>);

impl<K, V> Iterator for Drain<'_, K, V> {
    type Item = (K, V);
    fn next(&mut self) -> Option<(K, V)> { self.0.next() }
}

impl<K: Eq + Hash, V: PartialEq> PartialEq for HashMap<K, V> {
    fn eq(&self, other: &Self) -> bool { self.len() == other.len() && self.iter().all(|(key, value)| other.get(key) == Some(value)) }
}

impl<K: Eq + Hash, V: Eq> Eq for HashMap<K, V> {}

//! What both kinds of map have. `find` gives the position of a key, or where it would go.

use crate::borrow::Borrow;
use crate::fmt;
use crate::{mem, slice, vec};

impl<K, V> BTreeMap<K, V> {
    pub fn clear(&mut self) { self.entries.clear() }
    pub fn iter(&self) -> Iter<'_, K, V> { Iter(self.entries.iter()) }
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> { IterMut(self.entries.iter_mut()) }
    pub fn keys(&self) -> Keys<'_, K, V> { Keys(self.entries.iter()) }
    pub fn values(&self) -> Values<'_, K, V> { Values(self.entries.iter()) }
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> { ValuesMut(self.entries.iter_mut()) }
    pub fn into_keys(self) -> IntoKeys<K, V> { IntoKeys(self.entries.into_iter()) }
    pub fn into_values(self) -> IntoValues<K, V> { IntoValues(self.entries.into_iter()) }
    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut f: F) { self.entries.retain_mut(|(key, value)| f(key, value)) }
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> where K: Ord {
        match find(&self.entries, &key) {
            Ok(at) => Entry::Occupied(OccupiedEntry { entries: &mut self.entries, at }),
            Err(at) => Entry::Vacant(VacantEntry { entries: &mut self.entries, at, key }),
        }
    }
    pub fn insert(&mut self, key: K, value: V) -> Option<V> where K: Ord {
        match find(&self.entries, &key) {
            Ok(at) => return Some(mem::replace(&mut self.entries[at].1, value)),
            Err(at) => self.entries.insert(at, (key, value)),
        }
        None
    }
    pub fn contains_key<Q: ?Sized + Ord>(&self, key: &Q) -> bool where K: Borrow<Q> + Ord { find(&self.entries, key).is_ok() }
    pub fn get<Q: ?Sized + Ord>(&self, key: &Q) -> Option<&V> where K: Borrow<Q> + Ord { Some(self.get_key_value(key)?.1) }
    pub fn get_key_value<Q: ?Sized + Ord>(&self, key: &Q) -> Option<(&K, &V)> where K: Borrow<Q> + Ord {
        let (key, value) = &self.entries[find(&self.entries, key).ok()?];
        Some((key, value))
    }
    pub fn get_mut<Q: ?Sized + Ord>(&mut self, key: &Q) -> Option<&mut V> where K: Borrow<Q> + Ord {
        let at = find(&self.entries, key).ok()?;
        Some(&mut self.entries[at].1)
    }
    pub fn remove<Q: ?Sized + Ord>(&mut self, key: &Q) -> Option<V> where K: Borrow<Q> + Ord { Some(self.remove_entry(key)?.1) }
    pub fn remove_entry<Q: ?Sized + Ord>(&mut self, key: &Q) -> Option<(K, V)> where K: Borrow<Q> + Ord {
        let at = find(&self.entries, key).ok()?;
        Some(self.entries.remove(at))
    }
}

impl<K, V> Default for BTreeMap<K, V> {
    fn default() -> Self { BTreeMap::new() }
}

impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for BTreeMap<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.debug_map().entries(self.iter()).finish() }
}

impl<K: Borrow<Q> + Ord, Q: ?Sized + Ord, V> crate::ops::Index<&Q> for BTreeMap<K, V> {
    type Output = V;
    fn index(&self, key: &Q) -> &V { self.get(key).expect("no entry found for key") }
}

impl<K: Ord, V> Extend<(K, V)> for BTreeMap<K, V> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, iter: I) { for (key, value) in iter { self.insert(key, value); } }
}

impl<'a, K: Ord + Copy, V: Copy> Extend<(&'a K, &'a V)> for BTreeMap<K, V> {
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, iter: I) { for (key, value) in iter { self.insert(*key, *value); } }
}

impl<K: Ord, V> FromIterator<(K, V)> for BTreeMap<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(iter: I) -> Self {
        let mut map = BTreeMap::new();
        for (key, value) in iter { map.insert(key, value); }
        map
    }
}

impl<K: Ord, V, const N: usize> From<[(K, V); N]> for BTreeMap<K, V> {
    fn from(entries: [(K, V); N]) -> Self { entries.into_iter().collect() }
}

#[each(Source = BTreeMap<K, V>, &'a BTreeMap<K, V>, &'a mut BTreeMap<K, V>; Walk = IntoIter<K, V>, Iter<'a, K, V>, IterMut<'a, K, V>; Yielded = (K, V), (&'a K, &'a V), (&'a K, &'a mut V); START = IntoIter(self.entries.into_iter()), self.iter(), self.iter_mut())]
impl<'a, K, V> IntoIterator for Source {
    type Item = Yielded;
    type IntoIter = Walk;
    fn into_iter(self) -> Walk { START }
}

#[each(Walk = Iter, Keys, Values, IterMut, ValuesMut; Entries = Iter, Iter, Iter, IterMut, IterMut)]
pub struct Walk<'a, K, V>(slice::Entries<'a, (K, V)>);

#[each(Walk = IntoIter, IntoKeys, IntoValues)]
pub struct Walk<K, V>(vec::IntoIter<(K, V)>);

#[each(Walk = Iter<'a, K, V>, Keys<'a, K, V>, Values<'a, K, V>, IterMut<'a, K, V>, ValuesMut<'a, K, V>, IntoIter<K, V>, IntoKeys<K, V>, IntoValues<K, V>; Yielded = (&'a K, &'a V), &'a K, &'a V, (&'a K, &'a mut V), &'a mut V, (K, V), K, V; PART = (key, value), key, value, (key, value), value, (key, value), key, value)]
impl<'a, K, V> Iterator for Walk {
    type Item = Yielded;
    fn next(&mut self) -> Option<Yielded> {
        let (key, value) = self.0.next()?;
        Some(PART)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

#[each(Walk = Iter<'_, K, V>, Keys<'_, K, V>, Values<'_, K, V>, IterMut<'_, K, V>, ValuesMut<'_, K, V>, IntoIter<K, V>, IntoKeys<K, V>, IntoValues<K, V>)]
impl<K, V> ExactSizeIterator for Walk {}

#[each(Walk = Iter, Keys, Values)]
impl<K, V> Clone for Walk<'_, K, V> {
    fn clone(&self) -> Self { Walk(self.0.clone()) }
}

#[each(Walk = Iter, Keys, Values; Shown = K: fmt::Debug, K: fmt::Debug, K; Also = V: fmt::Debug, V, V: fmt::Debug)]
impl<Shown, Also> fmt::Debug for Walk<'_, K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}

pub enum Entry<'a, K: 'a, V: 'a> { Vacant(VacantEntry<'a, K, V>), Occupied(OccupiedEntry<'a, K, V>) }

pub struct VacantEntry<'a, K, V> { entries: &'a mut Vec<(K, V)>, at: usize, key: K }

pub struct OccupiedEntry<'a, K, V> { entries: &'a mut Vec<(K, V)>, at: usize }

impl<'a, K, V> Entry<'a, K, V> {
    pub fn key(&self) -> &K { match self { Entry::Vacant(entry) => entry.key(), Entry::Occupied(entry) => entry.key() } }
    pub fn or_insert(self, default: V) -> &'a mut V { self.or_insert_with_key(|_| default) }
    pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V { self.or_insert_with_key(|_| default()) }
    pub fn or_default(self) -> &'a mut V where V: Default { self.or_insert_with(V::default) }
    pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, default: F) -> &'a mut V {
        match self {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => { let value = default(&entry.key); entry.insert(value) }
        }
    }
    pub fn and_modify<F: FnOnce(&mut V)>(mut self, f: F) -> Self {
        if let Entry::Occupied(entry) = &mut self { f(entry.get_mut()); }
        self
    }
}

impl<'a, K, V> VacantEntry<'a, K, V> {
    pub fn key(&self) -> &K { &self.key }
    pub fn into_key(self) -> K { self.key }
    pub fn insert(self, value: V) -> &'a mut V {
        self.entries.insert(self.at, (self.key, value));
        &mut self.entries[self.at].1
    }
}

impl<'a, K, V> OccupiedEntry<'a, K, V> {
    pub fn key(&self) -> &K { &self.entries[self.at].0 }
    pub fn get(&self) -> &V { &self.entries[self.at].1 }
    pub fn get_mut(&mut self) -> &mut V { &mut self.entries[self.at].1 }
    pub fn into_mut(self) -> &'a mut V { &mut self.entries[self.at].1 }
    pub fn insert(&mut self, value: V) -> V { mem::replace(self.get_mut(), value) }
    pub fn remove(self) -> V { self.remove_entry().1 }
    pub fn remove_entry(self) -> (K, V) { self.entries.remove(self.at) }
}

use std::collections::{BTreeSet, HashMap, LinkedList};
use std::rc::Rc;
use std::sync::{Arc, Mutex};

struct Key;
fn sent<T: Send>(_: T) {}

fn hashed() { HashMap::new().insert(Key, 1); } //~ ERROR E0277
fn ordered() { let _: BTreeSet<f32> = [1.0f32].into_iter().collect(); } //~ ERROR E0277
fn indexed(list: LinkedList<u8>) -> u8 { list[0] } //~ ERROR E0608
fn counted() { sent(Rc::new(1)); } //~ ERROR E0277
fn shared() { sent(Arc::new(std::cell::Cell::new(1))); } //~ ERROR E0277
fn locked() { sent(Arc::new(Mutex::new(std::cell::Cell::new(1)))); }
fn guarded(lock: &Mutex<u8>) { sent(lock.lock().unwrap()); } //~ ERROR E0277

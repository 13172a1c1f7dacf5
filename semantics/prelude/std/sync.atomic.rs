//! Atomic numbers. Threads run one at a time, so every ordering is the same.

use crate::cell::Cell;
use crate::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering { Relaxed, Release, Acquire, AcqRel, SeqCst }

#[each(Atomic = AtomicBool, AtomicI8, AtomicI16, AtomicI32, AtomicI64, AtomicIsize, AtomicU8, AtomicU16, AtomicU32, AtomicU64, AtomicUsize; Plain = bool, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize)]
#[derive(Default)]
pub struct Atomic { v: Cell<Plain> }

#[each(Atomic = AtomicBool, AtomicI8, AtomicI16, AtomicI32, AtomicI64, AtomicIsize, AtomicU8, AtomicU16, AtomicU32, AtomicU64, AtomicUsize; Plain = bool, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize)]
impl Atomic {
    pub const fn new(v: Plain) -> Atomic { Atomic { v: Cell::new(v) } }
    pub const fn into_inner(self) -> Plain { self.v.into_inner() }
    pub fn get_mut(&mut self) -> &mut Plain { self.v.get_mut() }
    pub fn load(&self, order: Ordering) -> Plain {
        assert!(!matches!(order, Ordering::Release | Ordering::AcqRel), "there is no such thing as a release load");
        self.v.get()
    }
    pub fn store(&self, val: Plain, order: Ordering) {
        assert!(!matches!(order, Ordering::Acquire | Ordering::AcqRel), "there is no such thing as an acquire store");
        self.v.set(val)
    }
    pub fn swap(&self, val: Plain, _order: Ordering) -> Plain { self.v.replace(val) }
    pub fn compare_exchange(&self, current: Plain, new: Plain, success: Ordering, failure: Ordering) -> Result<Plain, Plain> {
        self.fetch_update(success, failure, |held| if held == current { Some(new) } else { None })
    }
    pub fn compare_exchange_weak(&self, current: Plain, new: Plain, success: Ordering, failure: Ordering) -> Result<Plain, Plain> {
        self.compare_exchange(current, new, success, failure)
    }
    pub fn fetch_update<F>(&self, _set_order: Ordering, fetch_order: Ordering, mut f: F) -> Result<Plain, Plain>
    where F: FnMut(Plain) -> Option<Plain> {
        let held = self.load(fetch_order);
        match f(held) { Some(new) => Ok(self.v.replace(new)), None => Err(held) }
    }
    pub fn fetch_and(&self, val: Plain, _order: Ordering) -> Plain { self.v.replace(self.v.get() & val) }
    pub fn fetch_nand(&self, val: Plain, _order: Ordering) -> Plain { self.v.replace(!(self.v.get() & val)) }
    pub fn fetch_or(&self, val: Plain, _order: Ordering) -> Plain { self.v.replace(self.v.get() | val) }
    pub fn fetch_xor(&self, val: Plain, _order: Ordering) -> Plain { self.v.replace(self.v.get() ^ val) }
}

#[each(Atomic = AtomicI8, AtomicI16, AtomicI32, AtomicI64, AtomicIsize, AtomicU8, AtomicU16, AtomicU32, AtomicU64, AtomicUsize; Plain = i8, i16, i32, i64, isize, u8, u16, u32, u64, usize)]
impl Atomic {
    pub fn fetch_add(&self, val: Plain, _order: Ordering) -> Plain { self.v.replace(self.v.get().wrapping_add(val)) }
    pub fn fetch_sub(&self, val: Plain, _order: Ordering) -> Plain { self.v.replace(self.v.get().wrapping_sub(val)) }
    pub fn fetch_max(&self, val: Plain, _order: Ordering) -> Plain { self.v.replace(self.v.get().max(val)) }
    pub fn fetch_min(&self, val: Plain, _order: Ordering) -> Plain { self.v.replace(self.v.get().min(val)) }
}

#[each(Atomic = AtomicBool, AtomicI8, AtomicI16, AtomicI32, AtomicI64, AtomicIsize, AtomicU8, AtomicU16, AtomicU32, AtomicU64, AtomicUsize; Plain = bool, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize)]
unsafe impl Sync for Atomic {}

#[each(Atomic = AtomicBool, AtomicI8, AtomicI16, AtomicI32, AtomicI64, AtomicIsize, AtomicU8, AtomicU16, AtomicU32, AtomicU64, AtomicUsize; Plain = bool, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize)]
impl From<Plain> for Atomic {
    fn from(v: Plain) -> Atomic { Atomic::new(v) }
}

#[each(Atomic = AtomicBool, AtomicI8, AtomicI16, AtomicI32, AtomicI64, AtomicIsize, AtomicU8, AtomicU16, AtomicU32, AtomicU64, AtomicUsize; Plain = bool, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize)]
impl fmt::Debug for Atomic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(&self.v.get(), f) }
}

pub fn fence(order: Ordering) { assert!(order != Ordering::Relaxed, "there is no such thing as a relaxed fence") }

//! Locks. Threads run one at a time and to their end, so a lock that is taken would never be released.

use crate::cell::{Cell, Ref, RefCell, RefMut};
use crate::fmt;
use crate::intrinsics::beyond_the_model;
use crate::ops::{Deref, DerefMut};

#[each(Lock = Mutex, RwLock)]
pub struct Lock<T: ?Sized> { poisoned: Cell<bool>, data: RefCell<T> }

/// `poisoned` is None if the thread was panicking before it took the lock.
#[each(Guard = MutexGuard, RwLockWriteGuard)]
pub struct Guard<'a, T: ?Sized> { value: RefMut<'a, T>, poisoned: Option<&'a Cell<bool>> }

pub struct RwLockReadGuard<'a, T: ?Sized> { value: Ref<'a, T> }

pub struct PoisonError<T> { data: T }

pub enum TryLockError<T> { Poisoned(PoisonError<T>), WouldBlock }

pub type LockResult<T> = Result<T, PoisonError<T>>;

pub type TryLockResult<Guard> = Result<Guard, TryLockError<Guard>>;

fn unless<T>(poisoned: bool, data: T) -> LockResult<T> { if poisoned { Err(PoisonError { data }) } else { Ok(data) } }

fn without_waiting<T>(attempt: TryLockResult<T>) -> LockResult<T> {
    attempt.map_err(|failure| match failure {
        TryLockError::Poisoned(error) => error,
        TryLockError::WouldBlock => beyond_the_model("waiting for a lock"),
    })
}

#[each(Lock = Mutex, RwLock)]
impl<T> Lock<T> {
    pub const fn new(t: T) -> Lock<T> { Lock { poisoned: Cell::new(false), data: RefCell::new(t) } }
    pub fn into_inner(self) -> LockResult<T> { unless(self.poisoned.get(), self.data.into_inner()) }
}

#[each(Lock = Mutex, RwLock; Guard = MutexGuard, RwLockWriteGuard; lock = lock, write; try_lock = try_lock, try_write)]
impl<T: ?Sized> Lock<T> {
    pub fn lock(&self) -> LockResult<Guard<'_, T>> { without_waiting(self.try_lock()) }
    pub fn try_lock(&self) -> TryLockResult<Guard<'_, T>> {
        let Ok(value) = self.data.try_borrow_mut() else { return Err(TryLockError::WouldBlock) };
        let poisoned = if crate::thread::panicking() { None } else { Some(&self.poisoned) };
        unless(self.poisoned.get(), Guard { value, poisoned }).map_err(TryLockError::Poisoned)
    }
    pub fn get_mut(&mut self) -> LockResult<&mut T> { unless(self.poisoned.get(), self.data.get_mut()) }
    pub fn is_poisoned(&self) -> bool { self.poisoned.get() }
    pub fn clear_poison(&self) { self.poisoned.set(false) }
}

impl<T: ?Sized> RwLock<T> {
    pub fn read(&self) -> LockResult<RwLockReadGuard<'_, T>> { without_waiting(self.try_read()) }
    pub fn try_read(&self) -> TryLockResult<RwLockReadGuard<'_, T>> {
        let Ok(value) = self.data.try_borrow() else { return Err(TryLockError::WouldBlock) };
        unless(self.poisoned.get(), RwLockReadGuard { value }).map_err(TryLockError::Poisoned)
    }
}

unsafe impl<T: ?Sized + Send> Sync for Mutex<T> {}

unsafe impl<T: ?Sized + Send + Sync> Sync for RwLock<T> {}

#[each(Guard = MutexGuard, RwLockWriteGuard, RwLockReadGuard)]
unsafe impl<T: ?Sized + Sync> Sync for Guard<'_, T> {}

#[each(Lock = Mutex, RwLock)]
impl<T: Default> Default for Lock<T> {
    fn default() -> Self { Lock::new(T::default()) }
}

#[each(Lock = Mutex, RwLock)]
impl<T> From<T> for Lock<T> {
    fn from(t: T) -> Self { Lock::new(t) }
}

#[each(Lock = Mutex, RwLock; NAME = "Mutex", "RwLock"; HIDDEN = "<locked>", format_args!("<locked>"))]
impl<T: ?Sized + fmt::Debug> fmt::Debug for Lock<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut shown = f.debug_struct(NAME);
        match self.data.try_borrow() { Ok(data) => shown.field("data", &data), Err(_) => shown.field("data", &HIDDEN) };
        shown.field("poisoned", &self.poisoned.get()).finish_non_exhaustive()
    }
}

#[each(Guard = MutexGuard, RwLockWriteGuard, RwLockReadGuard)]
impl<T: ?Sized> Deref for Guard<'_, T> {
    type Target = T;
    fn deref(&self) -> &T { &*self.value }
}

#[each(Guard = MutexGuard, RwLockWriteGuard)]
impl<T: ?Sized> DerefMut for Guard<'_, T> {
    fn deref_mut(&mut self) -> &mut T { &mut *self.value }
}

#[each(Guard = MutexGuard, RwLockWriteGuard)]
impl<T: ?Sized> Drop for Guard<'_, T> {
    fn drop(&mut self) {
        if let Some(poisoned) = self.poisoned { if crate::thread::panicking() { poisoned.set(true); } }
    }
}

#[each(Guard = MutexGuard, RwLockWriteGuard, RwLockReadGuard)]
#[each(Style = fmt::Debug, fmt::Display)]
impl<T: ?Sized + Style> Style for Guard<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { <T as Style>::fmt(&*self.value, f) }
}

impl<T> PoisonError<T> {
    pub fn new(data: T) -> PoisonError<T> { PoisonError { data } }
    pub fn into_inner(self) -> T { self.data }
    pub fn get_ref(&self) -> &T { &self.data }
    pub fn get_mut(&mut self) -> &mut T { &mut self.data }
}

#[each(Style = fmt::Debug, fmt::Display; TEXT = "PoisonError { .. }", "poisoned lock: another task failed inside")]
impl<T> Style for PoisonError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str(TEXT) }
}

#[each(Style = fmt::Debug, fmt::Display; POISONED = "Poisoned(..)", "poisoned lock: another task failed inside"; BLOCKED = "WouldBlock", "try_lock failed because the operation would block")]
impl<T> Style for TryLockError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        <str as Style>::fmt(if let TryLockError::WouldBlock = self { BLOCKED } else { POISONED }, f)
    }
}

#[each(Failure = PoisonError, TryLockError)]
impl<T> crate::error::Error for Failure<T> {}

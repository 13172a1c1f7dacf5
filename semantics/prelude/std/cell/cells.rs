//! Mutation through shared references.

use crate::fmt;
use crate::intrinsics::unchecked_mut;
use crate::marker::{PhantomData, Unmet};
use crate::mem;
use crate::ops::{Deref, DerefMut};

/// The first field makes it invariant.
pub struct Cell<T: ?Sized> { invariant: PhantomData<fn(&T) -> &T>, value: T }

impl<T> Cell<T> {
    pub const fn new(value: T) -> Cell<T> { Cell { invariant: PhantomData, value } }
    pub const fn get(&self) -> T where T: Copy { self.value }
    pub fn set(&self, val: T) { self.replace(val); }
    pub const fn replace(&self, val: T) -> T { mem::replace(unchecked_mut(&self.value), val) }
    pub fn take(&self) -> T where T: Default { self.replace(T::default()) }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.value }
    pub const fn into_inner(self) -> T { self.value }
    pub fn update(&self, f: impl FnOnce(T) -> T) where T: Copy { self.set(f(self.get())) }
    pub fn swap(&self, other: &Self) { mem::swap(unchecked_mut(&self.value), unchecked_mut(&other.value)) }
}

unsafe impl<T: ?Sized + Unmet> Sync for Cell<T> {}

impl<T: Copy> Clone for Cell<T> {
    fn clone(&self) -> Self { Cell::new(self.get()) }
}

impl<T: Copy + PartialEq> PartialEq for Cell<T> {
    fn eq(&self, other: &Self) -> bool { self.get() == other.get() }
}

impl<T: Copy + Eq> Eq for Cell<T> {}

impl<T: Copy + fmt::Debug> fmt::Debug for Cell<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cell").field("value", &self.value).finish()
    }
}

/// `readers` is -1 while the value is borrowed mutably.
pub struct RefCell<T: ?Sized> { readers: Cell<isize>, cell: Cell<T> }

pub struct Ref<'b, T: ?Sized> { value: &'b T, readers: &'b Cell<isize> }

pub struct RefMut<'b, T: ?Sized> { value: &'b mut T, readers: &'b Cell<isize> }

impl<T> RefCell<T> {
    pub const fn new(value: T) -> RefCell<T> { RefCell { readers: Cell::new(0), cell: Cell::new(value) } }
    pub const fn into_inner(self) -> T { self.cell.value }
    pub fn replace(&self, t: T) -> T { mem::replace(&mut *self.borrow_mut(), t) }
    pub fn take(&self) -> T where T: Default { self.replace(T::default()) }
    pub fn replace_with<F: FnOnce(&mut T) -> T>(&self, f: F) -> T {
        let mut held = self.borrow_mut();
        let new = f(&mut *held);
        mem::replace(&mut *held, new)
    }
    pub fn swap(&self, other: &Self) { mem::swap(&mut *self.borrow_mut(), &mut *other.borrow_mut()) }
}

impl<T: ?Sized> RefCell<T> {
    pub fn borrow(&self) -> Ref<'_, T> {
        if self.readers.get() < 0 { panic!("RefCell already mutably borrowed"); }
        self.readers.set(self.readers.get() + 1);
        Ref { value: &self.cell.value, readers: &self.readers }
    }
    pub fn borrow_mut(&self) -> RefMut<'_, T> {
        if self.readers.get() != 0 { panic!("RefCell already borrowed"); }
        self.readers.set(-1);
        RefMut { value: unchecked_mut(&self.cell.value), readers: &self.readers }
    }
    pub fn try_borrow(&self) -> Result<Ref<'_, T>, BorrowError> {
        if self.readers.get() < 0 { Err(BorrowError) } else { Ok(self.borrow()) }
    }
    pub fn try_borrow_mut(&self) -> Result<RefMut<'_, T>, BorrowMutError> {
        if self.readers.get() != 0 { Err(BorrowMutError) } else { Ok(self.borrow_mut()) }
    }
    pub fn get_mut(&mut self) -> &mut T { &mut self.cell.value }
}

#[each(Failure = BorrowError, BorrowMutError)]
#[derive(Debug)]
#[non_exhaustive]
pub struct Failure;

#[each(Failure = BorrowError, BorrowMutError; MESSAGE = "RefCell already mutably borrowed", "RefCell already borrowed")]
impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.pad(MESSAGE) }
}

#[each(Failure = BorrowError, BorrowMutError)]
impl crate::error::Error for Failure {}

impl<'b, T: ?Sized> Ref<'b, T> {
    pub fn clone(orig: &Ref<'b, T>) -> Ref<'b, T> {
        orig.readers.set(orig.readers.get() + 1);
        Ref { value: orig.value, readers: orig.readers }
    }
}

#[each(Guard = Ref, RefMut; Whole = &T, &mut T; Part = &U, &mut U)]
impl<'b, T: ?Sized> Guard<'b, T> {
    pub fn map<U: ?Sized, F: FnOnce(Whole) -> Part>(orig: Guard<'b, T>, f: F) -> Guard<'b, U> {
        let part = Guard { value: f(unchecked_mut(orig.value)), readers: orig.readers };
        mem::forget(orig);
        part
    }
}

#[each(Shared = Cell, RefCell)]
impl<T: Default> Default for Shared<T> {
    fn default() -> Self { Shared::new(T::default()) }
}

#[each(Shared = Cell, RefCell)]
impl<T> From<T> for Shared<T> {
    fn from(value: T) -> Self { Shared::new(value) }
}

impl<T: Clone> Clone for RefCell<T> {
    fn clone(&self) -> Self { RefCell::new(T::clone(&*self.borrow())) }
}

impl<T: ?Sized + PartialEq> PartialEq for RefCell<T> {
    fn eq(&self, other: &Self) -> bool { *self.borrow() == *other.borrow() }
}

impl<T: ?Sized + Eq> Eq for RefCell<T> {}

impl<T: ?Sized + fmt::Debug> fmt::Debug for RefCell<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.readers.get() < 0 { return f.write_str("RefCell { value: <borrowed> }"); }
        f.debug_struct("RefCell").field("value", &&self.cell.value).finish()
    }
}

#[each(Guard = Ref, RefMut)]
impl<T: ?Sized> Deref for Guard<'_, T> {
    type Target = T;
    fn deref(&self) -> &T { &*self.value }
}

impl<T: ?Sized> DerefMut for RefMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T { &mut *self.value }
}

#[each(Guard = Ref, RefMut)]
impl<T: ?Sized> Drop for Guard<'_, T> {
    fn drop(&mut self) { self.readers.set(self.readers.get() - self.readers.get().signum()); }
}

#[each(Guard = Ref, RefMut)]
#[each(Style = fmt::Debug, fmt::Display)]
impl<T: ?Sized + Style> Style for Guard<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { <T as Style>::fmt(&*self.value, f) }
}

#[each(Shared = Cell, RefCell; Needed = Copy, ?Sized; read = get, borrow)]
impl<T: Needed + PartialOrd> PartialOrd for Shared<T> {
    fn partial_cmp(&self, other: &Self) -> Option<crate::cmp::Ordering> { T::partial_cmp(&self.read(), &other.read()) }
}

#[each(Shared = Cell, RefCell; Needed = Copy, ?Sized; read = get, borrow)]
impl<T: Needed + Ord> Ord for Shared<T> {
    fn cmp(&self, other: &Self) -> crate::cmp::Ordering { <T as Ord>::cmp(&self.read(), &other.read()) }
}

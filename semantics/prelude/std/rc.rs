//! Shared ownership by counting.

use crate::intrinsics::same_address;
use crate::marker::Unmet;
use crate::mem::ManuallyDrop;
use crate::ops::Deref;

/// Like `Box` it is one pointer to its value. The interpreter keeps the count beside that value.
pub struct Rc<T: ?Sized>(ManuallyDrop<Box<T>>);

#[intrinsic]
fn count_owners<T: ?Sized>(value: &Box<T>, change: isize) -> usize;

#[intrinsic = "copy"]
fn alias<T: ?Sized>(value: &Box<T>) -> Box<T>;

impl<T> Rc<T> {
    pub fn new(value: T) -> Rc<T> { Rc(ManuallyDrop::new(Box::new(value))) }
    pub fn try_unwrap(this: Self) -> Result<T, Self> {
        if Rc::strong_count(&this) > 1 { return Err(this); }
        let value: Box<T> = alias(&*this.0);
        crate::mem::forget(this);
        Ok(*value)
    }
}

impl<T: ?Sized> Rc<T> {
    pub fn strong_count(this: &Self) -> usize { count_owners(&*this.0, 0) }
    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        if Rc::strong_count(this) > 1 { None } else { Some(&mut **this.0) }
    }
    pub fn ptr_eq(this: &Self, other: &Self) -> bool { same_address::<T>(&**this, &**other) }
}

impl<T: ?Sized> Clone for Rc<T> {
    fn clone(&self) -> Self {
        count_owners(&*self.0, 1);
        Rc(ManuallyDrop::new(alias(&*self.0)))
    }
}

impl<T: ?Sized> Drop for Rc<T> {
    fn drop(&mut self) {
        if count_owners(&*self.0, -1) == 0 { drop(alias(&*self.0)); }
    }
}

impl<T: ?Sized> Deref for Rc<T> {
    type Target = T;
    fn deref(&self) -> &T { &**self.0 }
}

#[each(Threads = Send, Sync)]
unsafe impl<T: ?Sized + Unmet> Threads for Rc<T> {}

impl<T: ?Sized> From<Box<T>> for Rc<T> {
    fn from(value: Box<T>) -> Rc<T> { Rc(ManuallyDrop::new(value)) }
}

#[each(Owned = &str, String, Vec<T>; Shared = str, str, [T]; Parameter = , , T)]
impl<Parameter> From<Owned> for Rc<Shared> {
    fn from(value: Owned) -> Self { Rc(ManuallyDrop::new(<Box<Shared> as From<Owned>>::from(value))) }
}

impl<T: ?Sized> Unpin for Rc<T> {}

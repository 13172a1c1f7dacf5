//! Shared ownership by counting.

use crate::intrinsics::alias;
use crate::mem::ManuallyDrop;

/// Like `Box` it is one pointer to its value. The interpreter keeps the counts beside that value.
pub struct Rc<T: ?Sized>(ManuallyDrop<Box<T>>);

pub struct Weak<T: ?Sized>(ManuallyDrop<Box<T>>);

#[intrinsic = "count"]
fn count_owners<T: ?Sized>(value: &Box<T>, change: isize) -> usize;

#[intrinsic = "count"]
fn count_watchers<T: ?Sized>(value: &Box<T>, change: isize) -> usize;

/// A box with no value and no owner.
#[intrinsic]
const fn vacant_box<T>() -> Box<T>;

#[intrinsic]
fn fill_box<T>(vacant: &Box<T>, value: T);

#[intrinsic]
fn same_box<T: ?Sized>(left: &Box<T>, right: &Box<T>) -> bool;

impl<T> Rc<T> {
    pub fn new(value: T) -> Rc<T> { Rc(ManuallyDrop::new(Box::new(value))) }
    pub fn new_cyclic<F: FnOnce(&Weak<T>) -> T>(data_fn: F) -> Rc<T> {
        let weak: Weak<T> = Weak::new();
        fill_box(&*weak.0, data_fn(&weak));
        count_owners(&*weak.0, 1);
        Rc(alias(&weak.0))
    }
    pub fn try_unwrap(this: Self) -> Result<T, Self> {
        if Rc::strong_count(&this) > 1 { return Err(this); }
        count_owners(&*this.0, -1);
        let value: Box<T> = alias(&*this.0);
        crate::mem::forget(this);
        Ok(*value)
    }
    pub fn into_inner(this: Self) -> Option<T> { Rc::try_unwrap(this).ok() }
    pub fn unwrap_or_clone(this: Self) -> T where T: Clone { Rc::try_unwrap(this).unwrap_or_else(|this| T::clone(&*this)) }
    pub fn make_mut(this: &mut Self) -> &mut T where T: Clone {
        if Rc::get_mut(this).is_none() {
            let unique = Rc::new(Rc::unwrap_or_clone(alias(this)));
            crate::mem::forget(crate::mem::replace(this, unique));
        }
        &mut **this.0
    }
}

impl<T: ?Sized> Rc<T> {
    pub fn strong_count(this: &Self) -> usize { count_owners(&*this.0, 0) }
    pub fn weak_count(this: &Self) -> usize { count_watchers(&*this.0, 0) }
    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        if Rc::strong_count(this) + Rc::weak_count(this) > 1 { None } else { Some(&mut **this.0) }
    }
    pub fn ptr_eq(this: &Self, other: &Self) -> bool { same_box(&*this.0, &*other.0) }
    pub fn downgrade(this: &Self) -> Weak<T> {
        count_watchers(&*this.0, 1);
        Weak(alias(&this.0))
    }
}

impl<T> Weak<T> {
    pub const fn new() -> Weak<T> { Weak(ManuallyDrop::new(vacant_box())) }
}

impl<T: ?Sized> Weak<T> {
    pub fn strong_count(&self) -> usize { count_owners(&*self.0, 0) }
    pub fn weak_count(&self) -> usize { if self.strong_count() == 0 { 0 } else { count_watchers(&*self.0, 0) } }
    pub fn ptr_eq(&self, other: &Self) -> bool { same_box(&*self.0, &*other.0) }
    pub fn upgrade(&self) -> Option<Rc<T>> {
        if self.strong_count() == 0 { return None; }
        count_owners(&*self.0, 1);
        Some(Rc(alias(&self.0)))
    }
}

#[each(Counted = Rc, Weak; count = count_owners, count_watchers)]
impl<T: ?Sized> Clone for Counted<T> {
    fn clone(&self) -> Self {
        count(&*self.0, 1);
        Counted(alias(&self.0))
    }
}

impl<T: ?Sized> Drop for Rc<T> {
    fn drop(&mut self) {
        if count_owners(&*self.0, -1) == 0 { drop::<Box<T>>(alias(&*self.0)); }
    }
}

impl<T: ?Sized> Drop for Weak<T> {
    fn drop(&mut self) { count_watchers(&*self.0, -1); }
}

impl<T: ?Sized> crate::ops::Deref for Rc<T> {
    type Target = T;
    fn deref(&self) -> &T { &**self.0 }
}

impl<T> Default for Weak<T> {
    fn default() -> Self { Weak::new() }
}

impl<T: ?Sized> crate::fmt::Debug for Weak<T> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result { f.write_str("(Weak)") }
}

impl<T: ?Sized> From<Box<T>> for Rc<T> {
    fn from(value: Box<T>) -> Rc<T> { Rc(ManuallyDrop::new(value)) }
}

#[each(Owned = &str, &mut str, String, Vec<T>, &[T], &mut [T]; Shared = str, str, str, [T], [T], [T]; Parameter = , , , T, T: Clone, T: Clone)]
impl<Parameter> From<Owned> for Rc<Shared> {
    fn from(value: Owned) -> Self { Rc(ManuallyDrop::new(<Box<Shared> as From<Owned>>::from(value))) }
}

impl<T, const N: usize> From<[T; N]> for Rc<[T]> {
    fn from(value: [T; N]) -> Self { Rc(ManuallyDrop::new(Box::new(value))) }
}

impl<T> FromIterator<T> for Rc<[T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self { Rc(ManuallyDrop::new(iter.into_iter().collect())) }
}

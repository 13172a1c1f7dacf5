//! Sizes, discriminants, and moving values in and out of places.

use crate::fmt;
use crate::hash::{Hash, Hasher};
use crate::marker::PhantomData;
use crate::ops::{Deref, DerefMut};

#[intrinsic]
pub const fn size_of<T>() -> usize;

#[intrinsic]
pub const fn size_of_val<T: ?Sized>(val: &T) -> usize;

#[intrinsic]
pub const fn align_of<T>() -> usize;

#[intrinsic]
pub const fn align_of_val<T: ?Sized>(val: &T) -> usize;

pub fn min_align_of<T>() -> usize { align_of::<T>() }

#[intrinsic]
pub const fn needs_drop<T: ?Sized>() -> bool;

#[intrinsic]
pub const fn forget<T>(t: T);

#[intrinsic]
pub const fn replace<T>(dest: &mut T, src: T) -> T;

#[intrinsic]
pub const fn swap<T>(x: &mut T, y: &mut T);

/// Only between types that differ in their lifetimes alone.
#[intrinsic = "identity"]
pub const unsafe fn transmute<Src, Dst>(src: Src) -> Dst;

pub fn drop<T>(_x: T) {}

pub fn take<T: Default>(dest: &mut T) -> T { replace(dest, T::default()) }

pub struct Discriminant<T>(isize, PhantomData<fn(T) -> T>);

#[intrinsic]
const fn discriminant_value<T>(v: &T) -> isize;

pub const fn discriminant<T>(v: &T) -> Discriminant<T> { Discriminant(discriminant_value(v), PhantomData) }

impl<T> Copy for Discriminant<T> {}

impl<T> Clone for Discriminant<T> {
    fn clone(&self) -> Self { *self }
}

impl<T> PartialEq for Discriminant<T> {
    fn eq(&self, other: &Self) -> bool { self.0 == other.0 }
}

impl<T> Eq for Discriminant<T> {}

impl<T> Hash for Discriminant<T> {
    fn hash<H: Hasher>(&self, state: &mut H) { self.0.hash(state) }
}

impl<T> fmt::Debug for Discriminant<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.debug_tuple("Discriminant").field(&self.0).finish() }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ManuallyDrop<T: ?Sized> { value: T }

impl<T> ManuallyDrop<T> {
    pub const fn new(value: T) -> ManuallyDrop<T> { ManuallyDrop { value } }
    pub const fn into_inner(slot: ManuallyDrop<T>) -> T { slot.value }
    pub unsafe fn take(slot: &mut ManuallyDrop<T>) -> T { crate::intrinsics::take_out(&slot.value) }
    pub unsafe fn drop(slot: &mut ManuallyDrop<T>) { crate::intrinsics::drop_in_place(&slot.value) }
}

impl<T: ?Sized> Deref for ManuallyDrop<T> {
    type Target = T;
    fn deref(&self) -> &T { &self.value }
}

impl<T: ?Sized> DerefMut for ManuallyDrop<T> {
    fn deref_mut(&mut self) -> &mut T { &mut self.value }
}

pub struct MaybeUninit<T> { value: ManuallyDrop<T> }

impl<T> MaybeUninit<T> {
    pub const fn new(val: T) -> MaybeUninit<T> { MaybeUninit { value: ManuallyDrop { value: val } } }
    #[intrinsic = "uninitialised"]
    pub const fn uninit() -> MaybeUninit<T>;
    pub const fn write(&mut self, val: T) -> &mut T {
        *self = MaybeUninit::new(val);
        &mut self.value.value
    }
    #[intrinsic]
    pub const unsafe fn assume_init(self) -> T;
    pub const unsafe fn assume_init_read(&self) -> T { unsafe { crate::intrinsics::alias(self).assume_init() } }
    pub const unsafe fn assume_init_ref(&self) -> &T { &self.value.value }
    pub const unsafe fn assume_init_mut(&mut self) -> &mut T { &mut self.value.value }
    pub unsafe fn assume_init_drop(&mut self) { unsafe { ManuallyDrop::drop(&mut self.value) } }
}

impl<T: Copy> Copy for MaybeUninit<T> {}

impl<T: Copy> Clone for MaybeUninit<T> {
    fn clone(&self) -> Self { *self }
}

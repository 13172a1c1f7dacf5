//! What `Rc` does not share with `Arc`.

#![copy(boxed/forwarded.rs; Box = Rc)]

#[each(Threads = Send, Sync)]
#[each(Counted = Rc, Weak)]
unsafe impl<T: ?Sized + crate::marker::Unmet> Threads for Counted<T> {}

impl Rc<dyn crate::any::Any> {
    pub fn downcast<T: crate::any::Any>(self) -> Result<Rc<T>, Self> {
        if self.is::<T>() { Ok(crate::intrinsics::narrow(self)) } else { Err(self) }
    }
}

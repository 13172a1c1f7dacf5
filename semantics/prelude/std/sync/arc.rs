//! Shared ownership among threads.

#![copy(rc/owners.rs; Rc = Arc)]

#![copy(boxed/forwarded.rs; Box = Arc)]

#[each(Threads = Send, Sync)]
#[each(Counted = Arc, Weak)]
unsafe impl<T: ?Sized + Send + Sync> Threads for Counted<T> {}

impl Arc<dyn crate::any::Any + Send + Sync> {
    pub fn downcast<T: crate::any::Any + Send + Sync>(self) -> Result<Arc<T>, Self> {
        if self.is::<T>() { Ok(crate::intrinsics::narrow(self)) } else { Err(self) }
    }
}

impl<T: ?Sized + crate::error::Error> crate::error::Error for Arc<T> {
    fn source(&self) -> Option<&(dyn crate::error::Error + 'static)> { T::source(&**self) }
}

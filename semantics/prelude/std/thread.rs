//! Threads, in one of the orders that they may run in: each runs to its end as soon as it is spawned.

pub type Result<T> = crate::result::Result<T, Box<dyn crate::any::Any + Send + 'static>>;

pub struct JoinHandle<T>(Result<T>);

pub fn spawn<F, T>(f: F) -> JoinHandle<T> where F: FnOnce() -> T + Send + 'static, T: Send + 'static {
    JoinHandle(crate::panic::catch_unwind(f))
}

impl<T> JoinHandle<T> {
    pub fn join(self) -> Result<T> { self.0 }
}

#[each(Threads = Send, Sync)]
unsafe impl<T> Threads for JoinHandle<T> {}

#[intrinsic]
pub fn panicking() -> bool;

pub fn yield_now() {}

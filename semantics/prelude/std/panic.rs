//! Catching panics. `UnwindSafe` is not modelled, so any closure may be given.

use crate::any::Any;

#[derive(Debug, Default)]
pub struct AssertUnwindSafe<T>(pub T);

impl<T> crate::ops::Deref for AssertUnwindSafe<T> {
    type Target = T;
    fn deref(&self) -> &T { &self.0 }
}

impl<T> crate::ops::DerefMut for AssertUnwindSafe<T> {
    fn deref_mut(&mut self) -> &mut T { &mut self.0 }
}

impl<R, F: FnOnce() -> R> FnOnce<()> for AssertUnwindSafe<F> {
    type Output = R;
}

/// What a panic carries.
enum Payload { Literal(&'static str), Formatted(String), Boxed(Box<dyn Any + Send>) }

#[intrinsic]
fn try_call<F: FnOnce() -> R, R>(f: F) -> Result<R, Payload>;

pub fn catch_unwind<F: FnOnce() -> R, R>(f: F) -> crate::thread::Result<R> {
    match try_call(f) {
        Ok(value) => Ok(value),
        Err(Payload::Literal(message)) => Err(Box::new(message)),
        Err(Payload::Formatted(message)) => Err(Box::new(message)),
        Err(Payload::Boxed(payload)) => Err(payload),
    }
}

#[intrinsic]
pub fn resume_unwind(payload: Box<dyn Any + Send>) -> !;

pub fn panic_any<M: 'static + Any + Send>(msg: M) -> ! { resume_unwind(Box::new(msg)) }

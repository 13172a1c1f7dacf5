//! Channels. Threads run one at a time and to their end, so a receiver cannot wait.

use crate::cell::{Cell, RefCell};
use crate::fmt;
use crate::rc::Rc;

struct Channel<T> { queue: RefCell<Vec<T>>, is_open: Cell<bool> }

#[each(End = Sender, Receiver)]
pub struct End<T>(Rc<Channel<T>>);

pub fn channel<T>() -> (Sender<T>, Receiver<T>) {
    let shared = Rc::new(Channel { queue: RefCell::new(Vec::new()), is_open: Cell::new(true) });
    (Sender(shared.clone()), Receiver(shared))
}

#[each(End = Sender, Receiver)]
unsafe impl<T: Send> Send for End<T> {}

unsafe impl<T: Send> Sync for Sender<T> {}

#[each(End = Sender, Receiver; TEXT = "Sender { .. }", "Receiver { .. }")]
impl<T> fmt::Debug for End<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str(TEXT) }
}

impl<T> Clone for Sender<T> {
    fn clone(&self) -> Self { Sender(self.0.clone()) }
}

impl<T> Sender<T> {
    pub fn send(&self, t: T) -> Result<(), SendError<T>> {
        if self.0.is_open.get() { Ok(self.0.queue.borrow_mut().push(t)) } else { Err(SendError(t)) }
    }
}

impl<T> Receiver<T> {
    pub fn try_recv(&self) -> Result<T, TryRecvError> {
        let mut queue = self.0.queue.borrow_mut();
        if !queue.is_empty() { return Ok(queue.remove(0)); }
        Err(if Rc::strong_count(&self.0) > 1 { TryRecvError::Empty } else { TryRecvError::Disconnected })
    }
    pub fn recv(&self) -> Result<T, RecvError> {
        self.try_recv().map_err(|failure| match failure {
            TryRecvError::Empty => crate::intrinsics::beyond_the_model("waiting for a message"),
            TryRecvError::Disconnected => RecvError,
        })
    }
    pub fn iter(&self) -> Iter<'_, T> { Iter(self) }
}

impl<T> Drop for Receiver<T> {
    fn drop(&mut self) {
        self.0.is_open.set(false);
        self.0.queue.take();
    }
}

pub struct Iter<'a, T>(&'a Receiver<T>);

pub struct IntoIter<T>(Receiver<T>);

#[each(Messages = Iter<'_, T>, IntoIter<T>)]
impl<T> Iterator for Messages {
    type Item = T;
    fn next(&mut self) -> Option<T> { self.0.recv().ok() }
}

#[each(Source = &'a Receiver<T>, Receiver<T>; Messages = Iter<'a, T>, IntoIter<T>; make = Iter, IntoIter)]
impl<'a, T> IntoIterator for Source {
    type Item = T;
    type IntoIter = Messages;
    fn into_iter(self) -> Messages { make(self) }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SendError<T>(pub T);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RecvError;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TryRecvError { Empty, Disconnected }

#[each(Style = fmt::Debug, fmt::Display; TEXT = "SendError { .. }", "sending on a closed channel")]
impl<T> Style for SendError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str(TEXT) }
}

impl fmt::Display for RecvError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.pad("receiving on a closed channel") }
}

impl fmt::Display for TryRecvError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let TryRecvError::Empty = self { f.pad("receiving on an empty channel") } else { fmt::Display::fmt(&RecvError, f) }
    }
}

impl<T> crate::error::Error for SendError<T> {}

#[each(Failure = RecvError, TryRecvError)]
impl crate::error::Error for Failure {}

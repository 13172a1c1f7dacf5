//! The errors of input and output.

use crate::error;
use crate::fmt;

pub type Result<T> = crate::result::Result<T, Error>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    NotFound, PermissionDenied, ConnectionRefused, ConnectionReset, ConnectionAborted, NotConnected, AddrInUse,
    AddrNotAvailable, BrokenPipe, AlreadyExists, WouldBlock, InvalidInput, InvalidData, TimedOut, WriteZero,
    Interrupted, Unsupported, UnexpectedEof, OutOfMemory, Other,
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let descriptions = [
            "entity not found", "permission denied", "connection refused", "connection reset", "connection aborted",
            "not connected", "address in use", "address not available", "broken pipe", "entity already exists",
            "operation would block", "invalid input parameter", "invalid data", "timed out", "write zero",
            "operation interrupted", "unsupported", "unexpected end of file", "out of memory", "other error",
        ];
        f.write_str(descriptions[*self as usize])
    }
}

/// Boxed, so that it is as large as the real one.
pub struct Error(Box<(ErrorKind, Option<Box<dyn error::Error + Send + Sync>>)>);

impl Error {
    pub fn new<E: Into<Box<dyn error::Error + Send + Sync>>>(kind: ErrorKind, error: E) -> Error {
        Error(Box::new((kind, Some(error.into()))))
    }
    pub fn other<E: Into<Box<dyn error::Error + Send + Sync>>>(error: E) -> Error {
        Error::new(ErrorKind::Other, error)
    }
    pub fn kind(&self) -> ErrorKind { (*self.0).0 }
    pub fn get_ref(&self) -> Option<&(dyn error::Error + Send + Sync + 'static)> { (*self.0).1.as_deref() }
    pub fn raw_os_error(&self) -> Option<i32> { None }
    pub fn into_inner(self) -> Option<Box<dyn error::Error + Send + Sync>> { (*self.0).1 }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Error { Error(Box::new((kind, None))) }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.0 {
            (kind, Some(error)) => f.debug_struct("Custom").field("kind", kind).field("error", error).finish(),
            (kind, None) => f.debug_tuple("Kind").field(kind).finish(),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.0 {
            (_, Some(error)) => fmt::Display::fmt(error, f),
            (kind, None) => fmt::Display::fmt(kind, f),
        }
    }
}

impl error::Error for Error {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> { self.get_ref()?.source() }
}

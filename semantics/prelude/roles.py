"""The library's types that the language treats in a way of their own."""

SHARED_POINTERS = ("std::rc::Rc", "std::sync::Arc")
PIN = "std::pin::Pin"
RECEIVER_POINTERS = ("std::boxed::Box", *SHARED_POINTERS, PIN)
"""The owning pointers that may be the type of `self`."""
UNSIZING_POINTERS = ("std::boxed::Box", *SHARED_POINTERS, "std::rc::Weak", "std::sync::Weak")
"""Those that coerce as their one argument unsizes."""
CELLS = (
    *(f"std::cell::{name}" for name in ("Cell", "RefCell", "UnsafeCell", "OnceCell")),
    *(f"std::sync::{name}" for name in ("Mutex", "RwLock")),
    *(f"std::sync::atomic::Atomic{sign}{size}" for sign in "IU" for size in ("size", 8, 16, 32, 64)),
    "std::sync::atomic::AtomicBool",
)
"""What can be changed through a shared reference."""
LAID_OUT_AS_THE_REAL = (
    *UNSIZING_POINTERS,
    *(f"std::{module}::" for module in ("cmp", "convert", "marker", "ops", "pin", "sync::atomic")),
    *("std::any::TypeId", "std::borrow::Cow", "std::cell::Cell", "std::cell::RefCell", "std::cell::UnsafeCell"),
    *("std::fmt::Error", "std::io::Error", "std::mem::ManuallyDrop", "std::option::", "std::result::"),
    *("std::num::Parse", "std::num::IntErrorKind", "std::num::FloatErrorKind", "std::num::TryFrom"),
    *("std::num::Wrapping", "std::str::Parse", "std::str::Utf8Error", "std::string::FromUtf8Error"),
    *("std::string::String", "std::vec::Vec"),
)
"""How the names begin of the types whose sizes and niches are those of the real library's."""

"""The library's types that the language treats in a way of their own."""

SHARED_POINTERS = ("std::rc::Rc", "std::sync::Arc")
RECEIVER_POINTERS = ("std::boxed::Box", *SHARED_POINTERS)
"""The owning pointers that may be the type of `self`."""
UNSIZING_POINTERS = (*RECEIVER_POINTERS, "std::rc::Weak", "std::sync::Weak")
"""Those that coerce as their one argument unsizes."""
CELLS = (
    *(f"std::cell::{name}" for name in ("Cell", "RefCell", "UnsafeCell", "OnceCell")),
    *(f"std::sync::{name}" for name in ("Mutex", "RwLock")),
    *(f"std::sync::atomic::Atomic{sign}{size}" for sign in "IU" for size in ("size", 8, 16, 32, 64)),
    "std::sync::atomic::AtomicBool",
)
"""What can be changed through a shared reference."""

//! The cell that is written once, and the one that only raw pointers can write.

#[derive(Default)]
pub struct UnsafeCell<T: ?Sized>(Cell<T>);

impl<T> UnsafeCell<T> {
    pub const fn new(value: T) -> UnsafeCell<T> { UnsafeCell(Cell::new(value)) }
    pub const fn into_inner(self) -> T { self.0.value }
}

impl<T: ?Sized> UnsafeCell<T> {
    pub const fn get_mut(&mut self) -> &mut T { &mut self.0.value }
}

pub struct OnceCell<T>(Cell<Option<T>>);

impl<T> OnceCell<T> {
    pub const fn new() -> OnceCell<T> { OnceCell(Cell::new(None)) }
    pub fn get(&self) -> Option<&T> { self.0.value.as_ref() }
    pub fn get_mut(&mut self) -> Option<&mut T> { self.0.value.as_mut() }
    pub fn set(&self, value: T) -> Result<(), T> { if self.get().is_some() { Err(value) } else { Ok(self.0.set(Some(value))) } }
    pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T {
        if self.get().is_none() { assert!(self.set(f()).is_ok(), "reentrant init"); }
        self.get().unwrap()
    }
    pub const fn into_inner(self) -> Option<T> { self.0.value }
    pub fn take(&mut self) -> Option<T> { self.0.value.take() }
}

impl<T> Default for OnceCell<T> {
    fn default() -> Self { OnceCell::new() }
}

//! The names and identities of types.

use crate::fmt;
use crate::intrinsics::{erased_type, narrow};

#[intrinsic]
pub fn type_name<T: ?Sized>() -> &'static str;

pub fn type_name_of_val<T: ?Sized>(_val: &T) -> &'static str { type_name::<T>() }

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(u64, u64);

impl TypeId {
    #[intrinsic = "type_id"]
    pub const fn of<T: ?Sized + 'static>() -> TypeId;
}

impl fmt::Debug for TypeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { write!(f, "TypeId({:#018x}{:016x})", self.0, self.1) }
}

pub trait Any: 'static {
    fn type_id(&self) -> TypeId;
}

impl<T: 'static + ?Sized> Any for T {
    fn type_id(&self) -> TypeId { TypeId::of::<T>() }
}

#[each(Object = dyn Any, dyn Any + Send, dyn Any + Send + Sync)]
impl fmt::Debug for Object {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("Any { .. }") }
}

#[each(Erased = Any, crate::error::Error)]
#[each(Object = dyn Erased, dyn Erased + Send, dyn Erased + Send + Sync)]
impl Object {
    pub fn is<T: Erased + 'static>(&self) -> bool { erased_type(self) == TypeId::of::<T>() }
    pub fn downcast_ref<T: Erased + 'static>(&self) -> Option<&T> { if self.is::<T>() { Some(narrow(self)) } else { None } }
    pub fn downcast_mut<T: Erased + 'static>(&mut self) -> Option<&mut T> { if self.is::<T>() { Some(narrow(self)) } else { None } }
}

#[each(Object = dyn Any, dyn Any + Send, dyn Any + Send + Sync)]
impl Box<Object> {
    pub fn downcast<T: Any>(self) -> Result<Box<T>, Self> { if self.is::<T>() { Ok(narrow(self)) } else { Err(self) } }
}

//! Owned pointers.

use crate::marker::PhantomData;

pub struct Box<T: ?Sized>(PhantomData<T>);

impl<T> Box<T> {
    #[intrinsic = "allocate"]
    pub fn new(x: T) -> Box<T>;
}

impl<T: ?Sized> Box<T> {
    #[intrinsic]
    pub fn leak<'a>(b: Box<T>) -> &'a mut T;
    pub fn into_pin(boxed: Self) -> crate::pin::Pin<Self> { unsafe { crate::pin::Pin::new_unchecked(boxed) } }
}

impl<T: Clone> Clone for Box<T> {
    fn clone(&self) -> Self { Box::new(T::clone(&**self)) }
    fn clone_from(&mut self, source: &Self) { T::clone_from(&mut **self, &**source) }
}

impl<T: Clone> Clone for Box<[T]> {
    fn clone(&self) -> Self { self.to_vec().into_boxed_slice() }
}

impl Clone for Box<str> {
    fn clone(&self) -> Self { crate::intrinsics::box_text(self) }
}

#[each(Text = &str, &mut str)]
impl From<Text> for Box<str> {
    fn from(value: Text) -> Self { crate::intrinsics::box_text(value) }
}

impl From<String> for Box<str> {
    fn from(value: String) -> Self { value.into_boxed_str() }
}

impl<T> From<Vec<T>> for Box<[T]> {
    fn from(value: Vec<T>) -> Self { value.into_boxed_slice() }
}

impl<T> FromIterator<T> for Box<[T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self { Vec::from_iter(iter).into_boxed_slice() }
}

impl<T: ?Sized> AsMut<T> for Box<T> {
    fn as_mut(&mut self) -> &mut T { &mut **self }
}

#[each(Items = &[T], &mut [T])]
impl<T: Clone> From<Items> for Box<[T]> {
    fn from(value: Items) -> Self { value.to_vec().into_boxed_slice() }
}

impl<T, const N: usize> From<[T; N]> for Box<[T]> {
    fn from(value: [T; N]) -> Self { Box::new(value) }
}

impl From<Box<str>> for Box<[u8]> {
    fn from(value: Box<str>) -> Self { value.into_boxed_bytes() }
}

impl<T> Default for Box<[T]> {
    fn default() -> Self { Box::new([]) }
}

impl Default for Box<str> {
    fn default() -> Self { crate::intrinsics::box_text("") }
}

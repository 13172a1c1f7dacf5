//! Borrowed and owned forms of the same data.

pub trait Borrow<Borrowed: ?Sized> {
    fn borrow(&self) -> &Borrowed;
}

pub trait BorrowMut<Borrowed: ?Sized>: Borrow<Borrowed> {
    fn borrow_mut(&mut self) -> &mut Borrowed;
}

pub trait ToOwned {
    type Owned: Borrow<Self>;
    fn to_owned(&self) -> Self::Owned;
    fn clone_into(&self, target: &mut Self::Owned) { *target = self.to_owned(); }
}

impl<T: ?Sized> Borrow<T> for T {
    fn borrow(&self) -> &T { self }
}

impl<T: ?Sized> BorrowMut<T> for T {
    fn borrow_mut(&mut self) -> &mut T { self }
}

#[each(Pointer = &T, &mut T)]
impl<T: ?Sized> Borrow<T> for Pointer {
    fn borrow(&self) -> &T { &**self }
}

#[each(Pointer = &mut T, Box<T>)]
impl<T: ?Sized> BorrowMut<T> for Pointer {
    fn borrow_mut(&mut self) -> &mut T { &mut **self }
}

impl Borrow<str> for String {
    fn borrow(&self) -> &str { self.as_str() }
}

impl<T> Borrow<[T]> for Vec<T> {
    fn borrow(&self) -> &[T] { self.as_slice() }
}

impl<T, const N: usize> Borrow<[T]> for [T; N] {
    fn borrow(&self) -> &[T] { self }
}

#[each(Items = Vec<T>, [T; N]; Length = , const N: usize)]
impl<T, Length> BorrowMut<[T]> for Items {
    fn borrow_mut(&mut self) -> &mut [T] { self }
}

impl<T: Clone> ToOwned for T {
    type Owned = T;
    fn to_owned(&self) -> T { self.clone() }
}

impl ToOwned for str {
    type Owned = String;
    fn to_owned(&self) -> String { String::holding(self) }
}

impl<T: Clone> ToOwned for [T] {
    type Owned = Vec<T>;
    fn to_owned(&self) -> Vec<T> { self.to_vec() }
}

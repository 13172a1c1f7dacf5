//! The impls that every owning pointer has.

impl<T: ?Sized> AsRef<T> for Box<T> {
    fn as_ref(&self) -> &T { &**self }
}

impl<T> From<T> for Box<T> {
    fn from(value: T) -> Self { Box::new(value) }
}

impl<T: Default> Default for Box<T> {
    fn default() -> Self { Box::new(T::default()) }
}

impl<T: ?Sized + PartialEq> PartialEq for Box<T> {
    fn eq(&self, other: &Self) -> bool { **self == **other }
    fn ne(&self, other: &Self) -> bool { **self != **other }
}

impl<T: ?Sized + Eq> Eq for Box<T> {}

impl<T: ?Sized + PartialOrd> PartialOrd for Box<T> {
    fn partial_cmp(&self, other: &Self) -> Option<crate::cmp::Ordering> { T::partial_cmp(&**self, &**other) }
    fn lt(&self, other: &Self) -> bool { **self < **other }
    fn le(&self, other: &Self) -> bool { **self <= **other }
    fn gt(&self, other: &Self) -> bool { **self > **other }
    fn ge(&self, other: &Self) -> bool { **self >= **other }
}

impl<T: ?Sized + Ord> Ord for Box<T> {
    fn cmp(&self, other: &Self) -> crate::cmp::Ordering { <T as Ord>::cmp(&**self, &**other) }
}

#[each(Style = crate::fmt::Debug, crate::fmt::Display)]
impl<T: ?Sized + Style> Style for Box<T> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result { <T as Style>::fmt(&**self, f) }
}

impl<T: ?Sized + crate::hash::Hash> crate::hash::Hash for Box<T> {
    fn hash<H: crate::hash::Hasher>(&self, state: &mut H) { <T as crate::hash::Hash>::hash(&**self, state) }
}

impl<T: ?Sized> crate::borrow::Borrow<T> for Box<T> {
    fn borrow(&self) -> &T { &**self }
}

impl<T: ?Sized> Unpin for Box<T> {}

impl<T> Box<T> {
    pub fn pin(x: T) -> crate::pin::Pin<Box<T>> { unsafe { crate::pin::Pin::new_unchecked(Box::new(x)) } }
}

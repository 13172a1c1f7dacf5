//! Explicit copies.

pub trait Clone: Sized {
    fn clone(&self) -> Self;
    fn clone_from(&mut self, source: &Self) { *self = source.clone(); }
}

#[each(Scalar = scalars)]
impl Clone for Scalar {
    #[intrinsic = "copy"]
    fn clone(&self) -> Self;
}

impl Clone for ! {
    fn clone(&self) -> Self { *self }
}

impl Clone for () {
    fn clone(&self) -> Self {}
}

impl<T: ?Sized> Clone for &T {
    #[intrinsic = "copy"]
    fn clone(&self) -> Self;
}

#[tuples]
impl<T: Clone> Clone for Tuple<T> {
    #[intrinsic = "derive:Clone::clone"]
    fn clone(&self) -> Self;
}

impl<T: Clone, const N: usize> Clone for [T; N] {
    fn clone(&self) -> Self { crate::array::from_fn(|i| self[i].clone()) }
}

//! Default values.

pub trait Default: Sized {
    fn default() -> Self;
}

#[each(Number = numbers)]
impl Default for Number {
    fn default() -> Self { 0 as Number }
}

impl Default for bool {
    fn default() -> Self { false }
}

impl Default for char {
    fn default() -> Self { '\0' }
}

impl Default for () {
    fn default() -> Self {}
}

impl Default for &str {
    fn default() -> Self { "" }
}

#[each(Items = &[T], &mut [T])]
impl<T> Default for Items {
    fn default() -> Self { &mut [] }
}

#[tuples]
impl<T: Default> Default for Tuple<T> {
    #[intrinsic = "derive:Default::default"]
    fn default() -> Self;
}

impl<T: Default, const N: usize> Default for [T; N] {
    fn default() -> Self { crate::array::from_fn(|_| T::default()) }
}

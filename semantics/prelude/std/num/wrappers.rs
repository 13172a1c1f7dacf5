//! Integers that wrap, that saturate, or that are never zero.

use crate::fmt;

#[each(Wrapper = Wrapping, Saturating)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Wrapper<T>(pub T);

#[each(Style = fmt::Display, fmt::Binary, fmt::Octal, fmt::LowerHex, fmt::UpperHex)]
#[each(Wrapper = Wrapping, Saturating)]
impl<T: Style> Style for Wrapper<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { <T as Style>::fmt(&self.0, f) }
}

/// The integers, for the impls that the real library repeats for each of them.
pub trait ZeroablePrimitive: Copy {}

#[each(Int = integers)]
impl ZeroablePrimitive for Int {}

#[each(Op = Add, Sub, Mul, Div, Rem, BitAnd, BitOr, BitXor; op = add, sub, mul, div, rem, bitand, bitor, bitxor)]
#[each(Wrapper = Wrapping, Saturating)]
impl<T: ZeroablePrimitive> crate::ops::Op for Wrapper<T> {
    type Output = Self;
    #[intrinsic = "wrapped_operator"]
    fn op(self, other: Self) -> Self;
}

#[each(Op = AddAssign, SubAssign, MulAssign, DivAssign, RemAssign; op = add_assign, sub_assign, mul_assign, div_assign, rem_assign; RESULT = *self + other, *self - other, *self * other, *self / other, *self % other)]
#[each(Wrapper = Wrapping, Saturating)]
impl<T: ZeroablePrimitive> crate::ops::Op for Wrapper<T> {
    fn op(&mut self, other: Self) { *self = RESULT; }
}

#[each(Op = AddAssign, SubAssign, MulAssign, DivAssign, RemAssign; op = add_assign, sub_assign, mul_assign, div_assign, rem_assign)]
#[each(Wrapper = Wrapping, Saturating)]
impl<T: ZeroablePrimitive> crate::ops::Op<T> for Wrapper<T> {
    fn op(&mut self, other: T) { <Self as crate::ops::Op>::op(self, Wrapper(other)) }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NonZero<T: ZeroablePrimitive>(T);

#[each(Alias = NonZeroI8, NonZeroI16, NonZeroI32, NonZeroI64, NonZeroI128, NonZeroIsize, NonZeroU8, NonZeroU16, NonZeroU32, NonZeroU64, NonZeroU128, NonZeroUsize; Int = integers)]
pub type Alias = NonZero<Int>;

impl<T: ZeroablePrimitive> NonZero<T> {
    pub const fn new(n: T) -> Option<Self> { if cast::<T, u128>(n) == 0 { None } else { Some(NonZero(n)) } }
    pub const unsafe fn new_unchecked(n: T) -> Self {
        match NonZero::new(n) { Some(checked) => checked, None => unsafe { crate::hint::unreachable_unchecked() } }
    }
    pub const fn get(self) -> T { self.0 }
}

#[each(Int = integers)]
impl NonZero<Int> {
    pub const MIN: Self = NonZero(if Int::MIN == 0 { 1 } else { Int::MIN });
    pub const MAX: Self = NonZero(Int::MAX);
}

#[each(Style = fmt::Debug, fmt::Display)]
impl<T: ZeroablePrimitive + Style> Style for NonZero<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { <T as Style>::fmt(&self.0, f) }
}

//! The traits behind operators and calls.

pub trait Drop {
    fn drop(&mut self);
}

pub trait Deref {
    type Target: ?Sized;
    fn deref(&self) -> &Self::Target;
}

pub trait DerefMut: Deref {
    fn deref_mut(&mut self) -> &mut Self::Target;
}

pub trait Index<Idx: ?Sized> {
    type Output: ?Sized;
    fn index(&self, index: Idx) -> &Self::Output;
}

pub trait IndexMut<Idx: ?Sized>: Index<Idx> {
    fn index_mut(&mut self, index: Idx) -> &mut Self::Output;
}

pub trait FnOnce<Args> {
    type Output;
}

pub trait FnMut<Args>: FnOnce<Args> {}

pub trait Fn<Args>: FnMut<Args> {}

pub trait Neg {
    type Output;
    fn neg(self) -> Self::Output;
}

pub trait Not {
    type Output;
    fn not(self) -> Self::Output;
}

pub trait Add<Rhs = Self> {
    type Output;
    fn add(self, rhs: Rhs) -> Self::Output;
}

pub trait AddAssign<Rhs = Self> {
    fn add_assign(&mut self, rhs: Rhs);
}

pub trait Sub<Rhs = Self> {
    type Output;
    fn sub(self, rhs: Rhs) -> Self::Output;
}

pub trait SubAssign<Rhs = Self> {
    fn sub_assign(&mut self, rhs: Rhs);
}

pub trait Mul<Rhs = Self> {
    type Output;
    fn mul(self, rhs: Rhs) -> Self::Output;
}

pub trait MulAssign<Rhs = Self> {
    fn mul_assign(&mut self, rhs: Rhs);
}

pub trait Div<Rhs = Self> {
    type Output;
    fn div(self, rhs: Rhs) -> Self::Output;
}

pub trait DivAssign<Rhs = Self> {
    fn div_assign(&mut self, rhs: Rhs);
}

pub trait Rem<Rhs = Self> {
    type Output;
    fn rem(self, rhs: Rhs) -> Self::Output;
}

pub trait RemAssign<Rhs = Self> {
    fn rem_assign(&mut self, rhs: Rhs);
}

pub trait BitAnd<Rhs = Self> {
    type Output;
    fn bitand(self, rhs: Rhs) -> Self::Output;
}

pub trait BitAndAssign<Rhs = Self> {
    fn bitand_assign(&mut self, rhs: Rhs);
}

pub trait BitOr<Rhs = Self> {
    type Output;
    fn bitor(self, rhs: Rhs) -> Self::Output;
}

pub trait BitOrAssign<Rhs = Self> {
    fn bitor_assign(&mut self, rhs: Rhs);
}

pub trait BitXor<Rhs = Self> {
    type Output;
    fn bitxor(self, rhs: Rhs) -> Self::Output;
}

pub trait BitXorAssign<Rhs = Self> {
    fn bitxor_assign(&mut self, rhs: Rhs);
}

pub trait Shl<Rhs = Self> {
    type Output;
    fn shl(self, rhs: Rhs) -> Self::Output;
}

pub trait ShlAssign<Rhs = Self> {
    fn shl_assign(&mut self, rhs: Rhs);
}

pub trait Shr<Rhs = Self> {
    type Output;
    fn shr(self, rhs: Rhs) -> Self::Output;
}

pub trait ShrAssign<Rhs = Self> {
    fn shr_assign(&mut self, rhs: Rhs);
}

#[each(Pointer = &T, &mut T, Box<T>)]
impl<T: ?Sized> Deref for Pointer {
    type Target = T;
    #[intrinsic = "pointee"]
    fn deref(&self) -> &T;
}

#[each(Pointer = &mut T, Box<T>)]
impl<T: ?Sized> DerefMut for Pointer {
    #[intrinsic = "pointee"]
    fn deref_mut(&mut self) -> &mut T;
}

#[each(Pointer = &F, &mut F, Box<F>; Needed = Fn, FnMut, FnOnce)]
impl<A, F: ?Sized + Needed<A>> FnOnce<A> for Pointer {
    type Output = <F as FnOnce<A>>::Output;
}

#[each(Pointer = &F, &mut F, Box<F>; Needed = Fn, FnMut, FnMut)]
impl<A, F: ?Sized + Needed<A>> FnMut<A> for Pointer {}

#[each(Pointer = &F, Box<F>)]
impl<A, F: ?Sized + Fn<A>> Fn<A> for Pointer {}

#[each(Op = Add, Sub, Mul, Div, Rem; op = add, sub, mul, div, rem)]
#[each(Number = numbers)]
#[each(Left = Number, &Number)]
#[each(Right = Number, &Number)]
impl Op<Right> for Left {
    type Output = Number;
    #[intrinsic = "operator"]
    fn op(self, rhs: Right) -> Number;
}

#[each(Op = BitAnd, BitOr, BitXor; op = bitand, bitor, bitxor)]
#[each(Bits = integers, bool)]
#[each(Left = Bits, &Bits)]
#[each(Right = Bits, &Bits)]
impl Op<Right> for Left {
    type Output = Bits;
    #[intrinsic = "operator"]
    fn op(self, rhs: Right) -> Bits;
}

#[each(Op = Shl, Shr; op = shl, shr)]
#[each(Int = integers)]
#[each(Left = Int, &Int)]
#[each(Right = integers)]
impl Op<Right> for Left {
    type Output = Int;
    #[intrinsic = "operator"]
    fn op(self, rhs: Right) -> Int;
}

#[each(Op = AddAssign, SubAssign, MulAssign; op = add_assign, sub_assign, mul_assign)]
#[each(Number = numbers)]
#[each(Right = Number, &Number)]
impl Op<Right> for Number {
    #[intrinsic = "assigning_operator"]
    fn op(&mut self, rhs: Right);
}

#[each(Op = DivAssign, RemAssign; op = div_assign, rem_assign)]
#[each(Number = numbers)]
#[each(Right = Number, &Number)]
impl Op<Right> for Number {
    #[intrinsic = "assigning_operator"]
    fn op(&mut self, rhs: Right);
}

#[each(Op = BitAndAssign, BitOrAssign, BitXorAssign; op = bitand_assign, bitor_assign, bitxor_assign)]
#[each(Bits = integers, bool)]
#[each(Right = Bits, &Bits)]
impl Op<Right> for Bits {
    #[intrinsic = "assigning_operator"]
    fn op(&mut self, rhs: Right);
}

#[each(Op = ShlAssign, ShrAssign; op = shl_assign, shr_assign)]
#[each(Int = integers)]
#[each(Right = integers)]
impl Op<Right> for Int {
    #[intrinsic = "assigning_operator"]
    fn op(&mut self, rhs: Right);
}

#[each(Number = signed, floats)]
impl Neg for Number {
    type Output = Number;
    fn neg(self) -> Number { -self }
}

#[each(Number = signed, floats)]
impl Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number { -*self }
}

#[each(Bits = integers, bool)]
impl Not for Bits {
    type Output = Bits;
    fn not(self) -> Bits { !self }
}

#[each(Bits = integers, bool)]
impl Not for &Bits {
    type Output = Bits;
    fn not(self) -> Bits { !*self }
}

impl Not for ! {
    type Output = !;
    fn not(self) -> ! { self }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ControlFlow<B, C = ()> { Continue(C), Break(B) }

impl<B, C> ControlFlow<B, C> {
    pub const fn is_break(&self) -> bool { matches!(*self, ControlFlow::Break(_)) }
    pub const fn is_continue(&self) -> bool { !self.is_break() }
    pub fn break_value(self) -> Option<B> { if let ControlFlow::Break(value) = self { Some(value) } else { None } }
    pub fn continue_value(self) -> Option<C> { if let ControlFlow::Continue(value) = self { Some(value) } else { None } }
    pub fn map_break<T, F: FnOnce(B) -> T>(self, f: F) -> ControlFlow<T, C> {
        match self { ControlFlow::Continue(c) => ControlFlow::Continue(c), ControlFlow::Break(b) => ControlFlow::Break(f(b)) }
    }
    pub fn map_continue<T, F: FnOnce(C) -> T>(self, f: F) -> ControlFlow<B, T> {
        match self { ControlFlow::Continue(c) => ControlFlow::Continue(f(c)), ControlFlow::Break(b) => ControlFlow::Break(b) }
    }
}

//! Equality and order.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(i8)]
pub enum Ordering { Less = -1, Equal = 0, Greater = 1 }

impl Ordering {
    pub const fn is_eq(self) -> bool { self as i8 == 0 }
    pub const fn is_ne(self) -> bool { self as i8 != 0 }
    pub const fn is_lt(self) -> bool { (self as i8) < 0 }
    pub const fn is_le(self) -> bool { self as i8 <= 0 }
    pub const fn is_gt(self) -> bool { self as i8 > 0 }
    pub const fn is_ge(self) -> bool { self as i8 >= 0 }
    pub const fn reverse(self) -> Ordering {
        match self {
            Ordering::Less => Ordering::Greater,
            Ordering::Equal => Ordering::Equal,
            Ordering::Greater => Ordering::Less,
        }
    }
    pub const fn then(self, other: Ordering) -> Ordering { if self.is_eq() { other } else { self } }
    pub fn then_with<F: FnOnce() -> Ordering>(self, f: F) -> Ordering { if self.is_eq() { f() } else { self } }
}

pub trait PartialEq<Rhs: ?Sized = Self> {
    fn eq(&self, other: &Rhs) -> bool;
    fn ne(&self, other: &Rhs) -> bool { !PartialEq::eq(self, other) }
}

pub trait Eq: PartialEq<Self> {}

pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    fn partial_cmp(&self, other: &Rhs) -> Option<Ordering>;
    fn lt(&self, other: &Rhs) -> bool { matches!(self.partial_cmp(other), Some(Ordering::Less)) }
    fn le(&self, other: &Rhs) -> bool { matches!(self.partial_cmp(other), Some(Ordering::Less | Ordering::Equal)) }
    fn gt(&self, other: &Rhs) -> bool { matches!(self.partial_cmp(other), Some(Ordering::Greater)) }
    fn ge(&self, other: &Rhs) -> bool { matches!(self.partial_cmp(other), Some(Ordering::Greater | Ordering::Equal)) }
}

pub trait Ord: Eq + PartialOrd<Self> {
    fn cmp(&self, other: &Self) -> Ordering;
    fn max(self, other: Self) -> Self where Self: Sized { if other < self { self } else { other } }
    fn min(self, other: Self) -> Self where Self: Sized { if other < self { other } else { self } }
    fn clamp(self, min: Self, max: Self) -> Self where Self: Sized {
        assert!(min <= max);
        if self < min { min } else if self > max { max } else { self }
    }
}

pub fn min<T: Ord>(v1: T, v2: T) -> T { v1.min(v2) }

pub fn max<T: Ord>(v1: T, v2: T) -> T { v1.max(v2) }

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Reverse<T>(pub T);

impl<T: PartialOrd> PartialOrd for Reverse<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { other.0.partial_cmp(&self.0) }
}

impl<T: Ord> Ord for Reverse<T> {
    fn cmp(&self, other: &Self) -> Ordering { other.0.cmp(&self.0) }
}

#[each(Atom = scalars, str, (), !)]
impl PartialEq for Atom {
    #[intrinsic = "atoms_equal"]
    fn eq(&self, other: &Self) -> bool;
}

#[each(Atom = scalars, str, (), !)]
impl PartialOrd for Atom {
    #[intrinsic = "atoms_partial_order"]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering>;
}

#[each(Atom = integers, bool, char, str, (), !)]
impl Eq for Atom {}

#[each(Atom = integers, bool, char, str, (), !)]
impl Ord for Atom {
    #[intrinsic = "atoms_order"]
    fn cmp(&self, other: &Self) -> Ordering;
}

#[tuples]
impl<T: PartialEq> PartialEq for Tuple<T> {
    #[intrinsic = "derive:PartialEq::eq"]
    fn eq(&self, other: &Self) -> bool;
}

#[tuples]
impl<T: Eq> Eq for Tuple<T> {}

#[tuples]
impl<T: PartialOrd> PartialOrd for Tuple<T> {
    #[intrinsic = "derive:PartialOrd::partial_cmp"]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering>;
}

#[tuples]
impl<T: Ord> Ord for Tuple<T> {
    #[intrinsic = "derive:Ord::cmp"]
    fn cmp(&self, other: &Self) -> Ordering;
}

#[each(Left = &A, &mut A)]
#[each(Right = &B, &mut B)]
impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<Right> for Left {
    fn eq(&self, other: &Right) -> bool { <A as PartialEq<B>>::eq(&**self, &**other) }
    fn ne(&self, other: &Right) -> bool { <A as PartialEq<B>>::ne(&**self, &**other) }
}

#[each(Reference = &A, &mut A)]
impl<A: ?Sized + Eq> Eq for Reference {}

#[each(Left = &A, &mut A; Right = &B, &mut B)]
impl<A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<Right> for Left {
    fn partial_cmp(&self, other: &Right) -> Option<Ordering> { <A as PartialOrd<B>>::partial_cmp(&**self, &**other) }
    fn lt(&self, other: &Right) -> bool { <A as PartialOrd<B>>::lt(&**self, &**other) }
    fn le(&self, other: &Right) -> bool { <A as PartialOrd<B>>::le(&**self, &**other) }
    fn gt(&self, other: &Right) -> bool { <A as PartialOrd<B>>::gt(&**self, &**other) }
    fn ge(&self, other: &Right) -> bool { <A as PartialOrd<B>>::ge(&**self, &**other) }
}

#[each(Reference = &A, &mut A)]
impl<A: ?Sized + Ord> Ord for Reference {
    fn cmp(&self, other: &Self) -> Ordering { <A as Ord>::cmp(&**self, &**other) }
}

pub fn min_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T { if compare(&v1, &v2).is_le() { v1 } else { v2 } }

pub fn max_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T { if compare(&v1, &v2).is_gt() { v1 } else { v2 } }

pub fn min_by_key<T, F: FnMut(&T) -> K, K: Ord>(v1: T, v2: T, mut f: F) -> T { if f(&v2) < f(&v1) { v2 } else { v1 } }

pub fn max_by_key<T, F: FnMut(&T) -> K, K: Ord>(v1: T, v2: T, mut f: F) -> T { if f(&v2) < f(&v1) { v1 } else { v2 } }

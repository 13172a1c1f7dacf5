//! Equality and order of slices, vectors and arrays.

impl<T: PartialEq<U>, U> PartialEq<[U]> for [T] {
    fn eq(&self, other: &[U]) -> bool {
        if self.len() != other.len() { return false; }
        for at in 0..self.len() { if self[at] != other[at] { return false; } }
        true
    }
}

#[each(Left = Vec<T>, Vec<T>, Vec<T>, Vec<T>, [T], &[T], &mut [T]; Right = Vec<U>, [U], &[U], &mut [U], Vec<U>, Vec<U>, Vec<U>)]
impl<T: PartialEq<U>, U> PartialEq<Right> for Left {
    fn eq(&self, other: &Right) -> bool { <[T] as PartialEq<[U]>>::eq(self, other) }
}

#[each(Left = [T; N], [T; N], [T; N], [T; N], [T], &[T], &mut [T], Vec<T>, Vec<T>; Right = [U; N], [U], &[U], &mut [U], [U; N], [U; N], [U; N], [U; N], &[U; N])]
impl<T: PartialEq<U>, U, const N: usize> PartialEq<Right> for Left {
    fn eq(&self, other: &Right) -> bool { <[T] as PartialEq<[U]>>::eq(&self[..], &other[..]) }
}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T: Eq, Length> Eq for Items {}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T: PartialOrd, Length> PartialOrd for Items {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        for at in 0..self.len().min(other.len()) {
            let order = T::partial_cmp(&self[at], &other[at])?;
            if order.is_ne() { return Some(order); }
        }
        Some(Ord::cmp(&self.len(), &other.len()))
    }
}

#[each(Items = [T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T: Ord, Length> Ord for Items {
    fn cmp(&self, other: &Self) -> Ordering {
        for at in 0..self.len().min(other.len()) {
            let order = <T as Ord>::cmp(&self[at], &other[at]);
            if order.is_ne() { return order; }
        }
        Ord::cmp(&self.len(), &other.len())
    }
}

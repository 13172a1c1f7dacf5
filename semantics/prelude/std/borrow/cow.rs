//! Data that is borrowed until it must be owned.

pub enum Cow<'a, B: ?Sized + 'a> where B: ToOwned { Borrowed(&'a B), Owned(<B as ToOwned>::Owned) }

impl<B: ?Sized + ToOwned> Cow<'_, B> {
    pub fn into_owned(self) -> B::Owned { match self { Cow::Borrowed(lent) => B::to_owned(lent), Cow::Owned(owned) => owned } }
    pub fn to_mut(&mut self) -> &mut B::Owned {
        if let Cow::Borrowed(lent) = *self { *self = Cow::Owned(B::to_owned(lent)); }
        match self { Cow::Owned(owned) => owned, Cow::Borrowed(_) => unreachable!() }
    }
}

impl<B: ?Sized + ToOwned> crate::ops::Deref for Cow<'_, B> {
    type Target = B;
    fn deref(&self) -> &B { match self { Cow::Borrowed(lent) => *lent, Cow::Owned(owned) => Borrow::<B>::borrow(owned) } }
}

#[each(View = Borrow, AsRef; view = borrow, as_ref)]
impl<B: ?Sized + ToOwned> View<B> for Cow<'_, B> {
    fn view(&self) -> &B { &**self }
}

impl<B: ?Sized + ToOwned> Clone for Cow<'_, B> {
    fn clone(&self) -> Self { match self { Cow::Borrowed(lent) => Cow::Borrowed(*lent), _ => Cow::Owned(B::to_owned(&**self)) } }
}

impl<B: ?Sized + ToOwned> Default for Cow<'_, B> where B::Owned: Default {
    fn default() -> Self { Cow::Owned(Default::default()) }
}

#[each(Style = crate::fmt::Debug, crate::fmt::Display)]
impl<B: ?Sized + ToOwned + Style> Style for Cow<'_, B> where B::Owned: Style {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        match self { Cow::Borrowed(lent) => <B as Style>::fmt(*lent, f), Cow::Owned(owned) => Style::fmt(owned, f) }
    }
}

impl<'b, B: ?Sized + ToOwned + PartialEq<C>, C: ?Sized + ToOwned> PartialEq<Cow<'b, C>> for Cow<'_, B> {
    fn eq(&self, other: &Cow<'b, C>) -> bool { **self == **other }
}

#[each(Left = Cow<'_, str>, Cow<'_, str>, Cow<'_, str>, str, &str, String; Right = str, &str, String, Cow<'_, str>, Cow<'_, str>, Cow<'_, str>)]
impl PartialEq<Right> for Left {
    fn eq(&self, other: &Right) -> bool { self[..] == other[..] }
}

#[each(Right = &[U], &mut [U], Vec<U>)]
impl<T: Clone + PartialEq<U>, U> PartialEq<Right> for Cow<'_, [T]> {
    fn eq(&self, other: &Right) -> bool { self[..] == other[..] }
}

impl<B: ?Sized + ToOwned + Eq> Eq for Cow<'_, B> {}

impl<B: ?Sized + ToOwned + PartialOrd> PartialOrd for Cow<'_, B> {
    fn partial_cmp(&self, other: &Self) -> Option<crate::cmp::Ordering> { B::partial_cmp(&**self, &**other) }
}

impl<B: ?Sized + ToOwned + Ord> Ord for Cow<'_, B> {
    fn cmp(&self, other: &Self) -> crate::cmp::Ordering { <B as Ord>::cmp(&**self, &**other) }
}

impl<B: ?Sized + ToOwned + crate::hash::Hash> crate::hash::Hash for Cow<'_, B> {
    fn hash<H: crate::hash::Hasher>(&self, state: &mut H) { <B as crate::hash::Hash>::hash(&**self, state) }
}

#[each(Source = &'a str, &'a String, String; Held = Borrowed, Borrowed, Owned)]
impl<'a> From<Source> for Cow<'a, str> {
    fn from(text: Source) -> Self { Cow::Held(text) }
}

#[each(Source = &'a [T], &'a Vec<T>, Vec<T>, &'a [T; N]; Held = Borrowed, Borrowed, Owned, Borrowed; Length = , , , const N: usize)]
impl<'a, T: Clone, Length> From<Source> for Cow<'a, [T]> {
    fn from(items: Source) -> Self { Cow::Held(items) }
}

#[each(Text = String, Box<str>)]
impl From<Cow<'_, str>> for Text {
    fn from(text: Cow<'_, str>) -> Text { Self::from(text.into_owned()) }
}

#[each(Items = Vec<T>, Box<[T]>)]
impl<T: Clone> From<Cow<'_, [T]>> for Items {
    fn from(items: Cow<'_, [T]>) -> Items { Self::from(items.into_owned()) }
}

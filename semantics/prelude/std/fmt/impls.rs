//! How the language's own types are shown.

#[each(Style = Debug, Display)]
#[each(Atom = scalars, str, !)]
impl Style for Atom {
    #[intrinsic = "format_atom"]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

#[each(Style = LowerHex, UpperHex, Octal, Binary)]
#[each(Int = integers)]
impl Style for Int {
    #[intrinsic = "format_atom"]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

#[each(Style = LowerExp, UpperExp)]
#[each(Number = numbers)]
impl Style for Number {
    #[intrinsic = "format_atom"]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

#[each(Style = Debug, Display)]
impl Style for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { <str as Style>::fmt(self.as_str(), f) }
}

#[each(Style = Debug, Display)]
#[each(Holder = &T, &mut T)]
impl<T: ?Sized + Style> Style for Holder {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { <T as Style>::fmt(&**self, f) }
}

#[each(Style = LowerHex, UpperHex, Octal, Binary, LowerExp, UpperExp)]
#[each(Holder = &T, &mut T)]
impl<T: ?Sized + Style> Style for Holder {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { <T as Style>::fmt(&**self, f) }
}

impl Debug for () {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad("()") }
}

#[tuples]
impl<T: Debug> Debug for Tuple<T> {
    #[intrinsic = "derive:Debug::fmt"]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

impl<T: Debug> Debug for [T] {
    #[intrinsic = "debug_items"]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

impl<T: Debug, const N: usize> Debug for [T; N] {
    #[intrinsic = "debug_items"]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

impl<T: Debug> Debug for Vec<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { <[T] as Debug>::fmt(self.as_slice(), f) }
}

//! Formatting. A `Formatter` and its `Arguments` are the interpreter's own objects.

use crate::marker::PhantomData;
use crate::rc::Rc;

pub type Result = crate::result::Result<(), Error>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad("an error occurred when formatting an argument") }
}

impl crate::error::Error for Error {}

pub trait Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Display {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait LowerHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait UpperHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Octal {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Binary {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait LowerExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait UpperExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Write {
    fn write_str(&mut self, s: &str) -> Result;
    fn write_char(&mut self, c: char) -> Result { self.write_str(&c.to_string()) }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result { write_each(&mut |s: &str| self.write_str(s), args) }
}

pub struct Arguments<'a>(PhantomData<&'a ()>);

pub struct Formatter<'a>(PhantomData<&'a mut ()>);

#[intrinsic]
fn write_each(sink: &mut dyn FnMut(&str) -> Result, args: Arguments<'_>) -> Result;

#[intrinsic]
pub fn format(args: Arguments<'_>) -> String;

pub fn write(output: &mut dyn Write, args: Arguments<'_>) -> Result { output.write_fmt(args) }

impl<'a> Formatter<'a> {
    #[intrinsic]
    pub fn write_str(&mut self, data: &str) -> Result;
    #[intrinsic]
    pub fn write_fmt(&mut self, fmt: Arguments<'_>) -> Result;
    #[intrinsic]
    pub fn pad(&mut self, s: &str) -> Result;
    #[intrinsic = "format_option"]
    pub fn alternate(&self) -> bool;
    #[intrinsic = "format_option"]
    pub fn sign_plus(&self) -> bool;
    #[intrinsic = "format_option"]
    pub fn fill(&self) -> char;
    #[intrinsic = "format_option"]
    pub fn width(&self) -> Option<usize>;
    #[intrinsic = "format_option"]
    pub fn precision(&self) -> Option<usize>;

    pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a> { DebugStruct(Entries::new(self, name)) }
    pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a> { DebugTuple(Entries::new(self, name)) }
    pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a> { DebugList(Entries::new(self, "[")) }
    pub fn debug_set<'b>(&'b mut self) -> DebugSet<'b, 'a> { DebugSet(Entries::new(self, "{")) }
    pub fn debug_map<'b>(&'b mut self) -> DebugMap<'b, 'a> { DebugMap(Entries::new(self, "{")) }
}

/// Writes `label` and `value` after `opening` if they come first, and on lines of their own under `{:#?}`.
#[intrinsic]
fn debug_entry(f: &mut Formatter<'_>, first: bool, opening: &str, label: &str, value: &dyn Debug) -> Result;

/// What the debug builders share.
struct Entries<'a, 'b> { f: &'a mut Formatter<'b>, result: Result, empty: bool }

impl<'a, 'b> Entries<'a, 'b> {
    fn new(f: &'a mut Formatter<'b>, heading: &str) -> Self {
        let result = f.write_str(heading);
        Entries { f, result, empty: true }
    }
    fn add(&mut self, opening: &str, label: &str, value: &dyn Debug) {
        if self.result.is_ok() { self.result = debug_entry(self.f, self.empty, opening, label, value); }
        self.empty = false;
    }
    fn close(&mut self, closing: &str) -> Result {
        self.result?;
        self.f.write_str(closing)
    }
}

pub struct DebugStruct<'a, 'b>(Entries<'a, 'b>);

pub struct DebugTuple<'a, 'b>(Entries<'a, 'b>);

pub struct DebugList<'a, 'b>(Entries<'a, 'b>);

pub struct DebugSet<'a, 'b>(Entries<'a, 'b>);

pub struct DebugMap<'a, 'b>(Entries<'a, 'b>);

impl<'a, 'b> DebugStruct<'a, 'b> {
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self {
        self.0.add(" { ", name, value);
        self
    }
    pub fn finish(&mut self) -> Result {
        let closing = if self.0.empty { "" } else if self.0.f.alternate() { "}" } else { " }" };
        self.0.close(closing)
    }
    pub fn finish_non_exhaustive(&mut self) -> Result {
        let closing = if self.0.empty { " { .. }" } else if self.0.f.alternate() { "    ..\n}" } else { ", .. }" };
        self.0.close(closing)
    }
}

impl<'a, 'b> DebugTuple<'a, 'b> {
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self {
        self.0.add("(", "", value);
        self
    }
    pub fn finish(&mut self) -> Result {
        let closing = if self.0.empty { "" } else { ")" };
        self.0.close(closing)
    }
}

#[each(Builder = DebugList, DebugSet; CLOSING = "]", "}")]
impl<'a, 'b> Builder<'a, 'b> {
    pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self {
        self.0.add("", "", entry);
        self
    }
    pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut Self {
        for entry in entries { self.0.add("", "", &entry); }
        self
    }
    pub fn finish(&mut self) -> Result { self.0.close(CLOSING) }
}

struct Pair<'a>(&'a dyn Debug, &'a dyn Debug);

impl Debug for Pair<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Debug::fmt(self.0, f)?;
        f.write_str(": ")?;
        Debug::fmt(self.1, f)
    }
}

impl<'a, 'b> DebugMap<'a, 'b> {
    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self {
        self.0.add("", "", &Pair(key, value));
        self
    }
    pub fn entries<K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) -> &mut Self {
        for (key, value) in entries { self.entry(&key, &value); }
        self
    }
    pub fn finish(&mut self) -> Result { self.0.close("}") }
}

impl Write for Formatter<'_> {
    #[intrinsic]
    fn write_str(&mut self, s: &str) -> Result;
}

impl Write for String {
    fn write_str(&mut self, s: &str) -> Result {
        self.push_str(s);
        Ok(())
    }
}

impl<W: ?Sized + Write> Write for &mut W {
    fn write_str(&mut self, s: &str) -> Result { W::write_str(&mut **self, s) }
}

impl Copy for Arguments<'_> {}

impl Clone for Arguments<'_> {
    fn clone(&self) -> Self { *self }
}

#[each(Style = Debug, Display)]
impl Style for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.write_fmt(*self) }
}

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
#[each(Holder = &T, &mut T, Box<T>, Rc<T>)]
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

//! Formatting. A `Formatter` and its `Arguments` are the interpreter's own objects.

use crate::marker::PhantomData;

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment { Left, Right, Center }

pub struct Arguments<'a>(PhantomData<&'a dyn Debug>);

pub struct Formatter<'a>(PhantomData<&'a mut (dyn Write + 'a)>);

#[intrinsic]
pub(crate) fn write_each(sink: &mut dyn FnMut(&str) -> Result, args: Arguments<'_>) -> Result;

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
    #[intrinsic = "format_option"]
    pub fn sign_aware_zero_pad(&self) -> bool;
    #[intrinsic = "format_alignment"]
    pub fn align(&self) -> Option<Alignment>;
    #[intrinsic]
    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, buf: &str) -> Result;

    pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a> { DebugStruct(Entries::new(self, name)) }
    pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a> { DebugTuple(Entries::new(self, name)) }
    pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a> { DebugList(Entries::new(self, "[")) }
    pub fn debug_set<'b>(&'b mut self) -> DebugSet<'b, 'a> { DebugSet(Entries::new(self, "{")) }
    pub fn debug_map<'b>(&'b mut self) -> DebugMap<'b, 'a> { DebugMap(Entries::new(self, "{")) }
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

pub struct FromFn<F>(F);

pub const fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(f: F) -> FromFn<F> { FromFn(f) }

#[each(Style = Debug, Display)]
impl<F: Fn(&mut Formatter<'_>) -> Result> Style for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { (self.0)(f) }
}

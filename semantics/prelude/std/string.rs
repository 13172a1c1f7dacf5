//! Owned text.

use crate::cmp::Ordering;
use crate::convert::Infallible;
use crate::fmt;
use crate::intrinsics::{box_text, splice_text};
use crate::ops::{Add, AddAssign, Deref, DerefMut};
use crate::str::{FromStr, Utf8Error};

pub struct String { text: Box<str> }

pub type ParseError = Infallible;

pub trait ToString {
    fn to_string(&self) -> String;
}

impl<T: fmt::Display + ?Sized> ToString for T {
    fn to_string(&self) -> String { format!("{}", self) }
}

impl String {
    pub const fn new() -> String { String::holding("") }
    #[intrinsic = "new_string"] pub(crate) const fn holding(text: &str) -> String;
    pub fn with_capacity(_capacity: usize) -> String { String { text: box_text("") } }
    pub fn from_utf8(vec: Vec<u8>) -> Result<String, FromUtf8Error> {
        match crate::str::from_utf8(&vec).map(String::holding) {
            Ok(text) => Ok(text),
            Err(error) => Err(FromUtf8Error { bytes: vec, error }),
        }
    }
    pub fn reserve(&mut self, _additional: usize) {}
    #[intrinsic = "contents"] pub const fn as_str(&self) -> &str;
    #[intrinsic = "contents"] pub const fn as_mut_str(&mut self) -> &mut str;
    #[intrinsic = "length"] pub const fn len(&self) -> usize;
    pub const fn is_empty(&self) -> bool { self.len() == 0 }
    pub fn into_boxed_str(self) -> Box<str> { self.text }
    pub const fn into_bytes(self) -> Vec<u8> { self.as_bytes().to_vec() }
    pub fn leak<'a>(self) -> &'a mut str { Box::leak(self.text) }
    #[intrinsic = "append_text"] pub fn push(&mut self, ch: char);
    #[intrinsic = "append_text"] pub fn push_str(&mut self, string: &str);
    pub fn insert(&mut self, idx: usize, ch: char) { self.insert_str(idx, &ch.to_string()) }
    pub fn insert_str(&mut self, idx: usize, string: &str) { splice_text(&mut self.text, idx, idx, string) }
    pub fn clear(&mut self) { self.truncate(0) }
    pub fn truncate(&mut self, new_len: usize) {
        let end = self.len();
        if new_len < end { splice_text(&mut self.text, new_len, end, ""); }
    }
    pub fn pop(&mut self) -> Option<char> {
        let (at, last) = self.char_indices().next_back()?;
        self.truncate(at);
        Some(last)
    }
    pub fn remove(&mut self, idx: usize) -> char {
        let removed = self[idx..].chars().next().expect("cannot remove a char from the end of a string");
        splice_text(&mut self.text, idx, idx + removed.len_utf8(), "");
        removed
    }
    pub fn retain<F: FnMut(char) -> bool>(&mut self, mut f: F) { *self = self.chars().filter(|c| f(*c)).collect(); }
    pub fn replace_range<R: crate::ops::RangeBounds<usize>>(&mut self, range: R, replace_with: &str) {
        let (start, end) = crate::ops::positions(range, self.len());
        splice_text(&mut self.text, start, end, replace_with)
    }
    pub fn drain<R: crate::ops::RangeBounds<usize>>(&mut self, range: R) -> Drain<'_> {
        let (start, end) = crate::ops::positions(range, self.len());
        let drained = String::holding(&self[start..end]);
        splice_text(&mut self.text, start, end, "");
        Drain(drained, self)
    }
    pub fn extend_from_within<R: crate::ops::RangeBounds<usize>>(&mut self, src: R) {
        let (start, end) = crate::ops::positions(src, self.len());
        self.push_str(&String::holding(&self[start..end]))
    }
    pub const fn as_bytes(&self) -> &[u8] { self.as_str().as_bytes() }
    pub fn reserve_exact(&mut self, _additional: usize) {}
    pub fn shrink_to_fit(&mut self) {}
    pub unsafe fn from_utf8_unchecked(bytes: Vec<u8>) -> String { unsafe { String::from_utf8(bytes).unwrap_unchecked() } }
    pub fn from_utf8_lossy(v: &[u8]) -> crate::borrow::Cow<'_, str> {
        let error = match crate::str::from_utf8(v) { Ok(text) => return text.into(), Err(error) => error };
        let (valid, rest) = v.split_at(error.valid_up_to());
        let rest = &rest[error.error_len().unwrap_or(rest.len())..];
        format!("{}\u{fffd}{}", String::from_utf8_lossy(valid), String::from_utf8_lossy(rest)).into()
    }
    pub fn split_off(&mut self, at: usize) -> String {
        let tail = String::holding(&self[at..]);
        self.truncate(at);
        tail
    }
}

impl Deref for String {
    type Target = str;
    #[intrinsic = "contents"]
    fn deref(&self) -> &str;
}

impl DerefMut for String {
    #[intrinsic = "contents"]
    fn deref_mut(&mut self) -> &mut str;
}

impl Clone for String {
    fn clone(&self) -> String { String::holding(self) }
}

impl Default for String {
    fn default() -> String { String::new() }
}

#[each(Text = &str, &mut str, &String, Box<str>)]
impl From<Text> for String {
    fn from(text: Text) -> String { String::holding(&*text) }
}

impl From<char> for String {
    fn from(c: char) -> String { c.to_string() }
}

impl FromStr for String {
    type Err = Infallible;
    fn from_str(s: &str) -> Result<String, Infallible> { Ok(String::holding(s)) }
}

#[each(Left = String, String, String, str, &str; Right = String, str, &str, String, String)]
impl PartialEq<Right> for Left {
    #[intrinsic = "atoms_equal"]
    fn eq(&self, other: &Right) -> bool;
}

impl Eq for String {}

impl PartialOrd for String {
    #[intrinsic = "atoms_partial_order"]
    fn partial_cmp(&self, other: &String) -> Option<Ordering>;
}

impl Ord for String {
    #[intrinsic = "atoms_order"]
    fn cmp(&self, other: &String) -> Ordering;
}

impl Add<&str> for String {
    type Output = String;
    fn add(mut self, other: &str) -> String {
        self.push_str(other);
        self
    }
}

impl AddAssign<&str> for String {
    fn add_assign(&mut self, other: &str) { self.push_str(other) }
}

#[each(Piece = char, &'a char, &'a str, String, Box<str>; APPEND = push(piece), push(*piece), push_str(piece), push_str(&piece), push_str(&piece))]
impl<'a> Extend<Piece> for String {
    fn extend<I: IntoIterator<Item = Piece>>(&mut self, iter: I) { for piece in iter { self.APPEND; } }
}

#[each(Piece = char, &'a char, &'a str, String, Box<str>)]
impl<'a> FromIterator<Piece> for String {
    fn from_iter<I: IntoIterator<Item = Piece>>(iter: I) -> String {
        let mut text = String::new();
        <String as Extend<Piece>>::extend(&mut text, iter);
        text
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromUtf8Error { bytes: Vec<u8>, error: Utf8Error }

impl fmt::Display for FromUtf8Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Display::fmt(&self.error, f) }
}

impl crate::error::Error for FromUtf8Error {}

impl FromUtf8Error {
    pub fn as_bytes(&self) -> &[u8] { &self.bytes }
    pub fn into_bytes(self) -> Vec<u8> { self.bytes }
    pub fn utf8_error(&self) -> Utf8Error { self.error }
}

impl TryFrom<Vec<u8>> for String {
    type Error = FromUtf8Error;
    fn try_from(bytes: Vec<u8>) -> Result<String, FromUtf8Error> { String::from_utf8(bytes) }
}

#[each(Text = str, String)]
impl AsMut<str> for Text {
    fn as_mut(&mut self) -> &mut str { self }
}

pub struct Drain<'a>(String, &'a mut String);

impl Drain<'_> {
    pub fn as_str(&self) -> &str { &self.0 }
}

impl Iterator for Drain<'_> {
    type Item = char;
    fn next(&mut self) -> Option<char> { if self.0.is_empty() { None } else { Some(self.0.remove(0)) } }
}

impl DoubleEndedIterator for Drain<'_> {
    fn next_back(&mut self) -> Option<char> { self.0.pop() }
}

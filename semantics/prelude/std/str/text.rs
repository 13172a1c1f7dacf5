//! Borrowed text.

use crate::intrinsics::{select, substring};
use crate::ops::{Index, Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};
use crate::slice::SliceIndex;

impl str {
    #[intrinsic = "length"] pub const fn len(&self) -> usize;
    #[intrinsic] pub const fn as_bytes(&self) -> &[u8];
    #[intrinsic] pub const fn is_char_boundary(&self, index: usize) -> bool;
    #[intrinsic = "change_case"] pub fn to_lowercase(&self) -> String;
    #[intrinsic = "change_case"] pub fn to_uppercase(&self) -> String;
    #[intrinsic = "change_case"] pub fn to_ascii_lowercase(&self) -> String;
    #[intrinsic = "change_case"] pub fn to_ascii_uppercase(&self) -> String;
    #[intrinsic = "repeat_text"] pub fn repeat(&self, n: usize) -> String;
    pub const fn is_empty(&self) -> bool { self.len() == 0 }
    pub const fn is_ascii(&self) -> bool { self.bytes().all(|byte| byte < 128) }
    pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool { self.to_ascii_lowercase() == other.to_ascii_lowercase() }
    pub fn get<I: SliceIndex<str>>(&self, i: I) -> Option<&I::Output> { select(self, i) }
    pub const fn split_at(&self, mid: usize) -> (&str, &str) { (substring(self, 0, mid), after(self, mid)) }
    pub fn parse<F: FromStr>(&self) -> Result<F, F::Err> { F::from_str(self) }
    pub fn chars(&self) -> Chars<'_> { Chars(self.char_indices()) }
    pub fn char_indices(&self) -> CharIndices<'_> { CharIndices { text: self, start: 0, end: self.len() } }
    pub fn bytes(&self) -> Bytes<'_> { Bytes(self.as_bytes().iter().copied()) }
    #[intrinsic = "trim"] pub fn trim(&self) -> &str;
    #[intrinsic = "trim"] pub fn trim_start(&self) -> &str;
    #[intrinsic = "trim"] pub fn trim_end(&self) -> &str;
    pub fn trim_left(&self) -> &str { self.trim_start() }
    pub fn trim_right(&self) -> &str { self.trim_end() }
    pub const fn trim_ascii(&self) -> &str { self.trim_ascii_start().trim_ascii_end() }
    pub const fn trim_ascii_start(&self) -> &str { self.trim_start_matches(|c: char| c.is_ascii_whitespace()) }
    pub const fn trim_ascii_end(&self) -> &str { self.trim_end_matches(|c: char| c.is_ascii_whitespace()) }
    #[intrinsic = "change_case_in_place"] pub const fn make_ascii_lowercase(&mut self);
    #[intrinsic = "change_case_in_place"] pub const fn make_ascii_uppercase(&mut self);
    pub const fn split_at_checked(&self, mid: usize) -> Option<(&str, &str)> {
        if self.is_char_boundary(mid) { Some(self.split_at(mid)) } else { None }
    }
    pub const fn floor_char_boundary(&self, index: usize) -> usize {
        if self.is_char_boundary(index) { index } else { self.floor_char_boundary(self.len().min(index - 1)) }
    }
    pub const fn ceil_char_boundary(&self, index: usize) -> usize {
        if index > self.len() || self.is_char_boundary(index) { index.min(self.len()) } else { self.ceil_char_boundary(index + 1) }
    }
    pub unsafe fn get_unchecked<I: SliceIndex<str>>(&self, i: I) -> &I::Output { unsafe { self.get(i).unwrap_unchecked() } }
    pub fn into_string(self: Box<str>) -> String { String::holding(&self) }
    pub fn into_boxed_bytes(self: Box<str>) -> Box<[u8]> { self.as_bytes().to_vec().into_boxed_slice() }
    pub fn encode_utf16(&self) -> EncodeUtf16<'_> {
        let mut units: Vec<u16> = Vec::new();
        for c in self.chars() { units.extend_from_slice(c.encode_utf16(&mut [0; 2])); }
        EncodeUtf16(units.into_iter(), self)
    }
    pub fn escape_debug(&self) -> EscapeDebug<'_> { EscapeDebug(self.chars().flat_map(char::escape_debug).collect(), self) }
    pub fn escape_default(&self) -> EscapeDefault<'_> { EscapeDefault(self.chars().flat_map(char::escape_default).collect(), self) }
    pub fn escape_unicode(&self) -> EscapeUnicode<'_> { EscapeUnicode(self.chars().flat_map(char::escape_unicode).collect(), self) }
}

#[each(Part = Range<usize>, RangeInclusive<usize>, RangeFrom<usize>, RangeTo<usize>, RangeToInclusive<usize>, RangeFull)]
impl SliceIndex<str> for Part {
    type Output = str;
}

#[each(Text = str, String)]
impl<I: SliceIndex<str>> Index<I> for Text {
    type Output = I::Output;
    #[intrinsic = "select_or_panic"]
    fn index(&self, index: I) -> &I::Output;
}

#[each(Text = str, String)]
impl AsRef<str> for Text {
    fn as_ref(&self) -> &str { self }
}

#[each(Text = str, String)]
impl AsRef<[u8]> for Text {
    fn as_ref(&self) -> &[u8] { self.as_bytes() }
}

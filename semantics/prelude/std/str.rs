//! Borrowed text.

use crate::fmt;
use crate::intrinsics::{select, substring};
use crate::iter::Copied;
use crate::ops::{Index, Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};
use crate::slice::{self, SliceIndex};

pub trait FromStr: Sized {
    type Err;
    fn from_str(s: &str) -> Result<Self, Self::Err>;
}

/// What can be searched for: a character, a text or a test of characters.
pub trait Pattern {
    /// How many bytes match at this offset, which is the boundary of a character.
    fn match_length(&mut self, text: &str, at: usize) -> Option<usize>;
}

#[intrinsic]
fn char_at(text: &str, at: usize) -> Option<char>;

#[intrinsic]
fn has_text_at(text: &str, at: usize, wanted: &str) -> bool;

fn char_before(text: &str, end: usize) -> Option<char> {
    let mut at = end.checked_sub(1)?;
    while !text.is_char_boundary(at) { at -= 1; }
    char_at(text, at)
}

/// Where the first match from `start` on begins and ends.
fn search<P: Pattern>(text: &str, start: usize, pattern: &mut P) -> Option<(usize, usize)> {
    let mut at = start;
    loop {
        if let Some(length) = pattern.match_length(text, at) { return Some((at, at + length)); }
        at += char_at(text, at)?.len_utf8();
    }
}

fn search_back<P: Pattern>(text: &str, pattern: &mut P) -> Option<(usize, usize)> {
    let mut at = text.len();
    loop {
        if let Some(length) = pattern.match_length(text, at) { return Some((at, at + length)); }
        at -= char_before(text, at)?.len_utf8();
    }
}

#[each(Text = &str, &&str, &String)]
impl Pattern for Text {
    fn match_length(&mut self, text: &str, at: usize) -> Option<usize> {
        if has_text_at(text, at, *self) { Some(self.len()) } else { None }
    }
}

#[each(Test = char, &[char], [char; N], &[char; N], F; Parameters = , , const N: usize, const N: usize, F: FnMut(char) -> bool; ACCEPTS = c == *self, self.contains(&c), self.contains(&c), self.contains(&c), (*self)(c))]
impl<Parameters> Pattern for Test {
    fn match_length(&mut self, text: &str, at: usize) -> Option<usize> {
        let c = char_at(text, at)?;
        if ACCEPTS { Some(c.len_utf8()) } else { None }
    }
}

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
    pub fn is_ascii(&self) -> bool { self.bytes().all(|byte| byte < 128) }
    pub fn eq_ignore_ascii_case(&self, other: &str) -> bool { self.to_ascii_lowercase() == other.to_ascii_lowercase() }
    pub fn get<I: SliceIndex<str>>(&self, i: I) -> Option<&I::Output> { select(self, i) }
    pub fn split_at(&self, mid: usize) -> (&str, &str) { (substring(self, 0, mid), self.after(mid)) }
    pub fn parse<F: FromStr>(&self) -> Result<F, F::Err> { F::from_str(self) }
    pub fn chars(&self) -> Chars<'_> { Chars(self.char_indices()) }
    pub fn char_indices(&self) -> CharIndices<'_> { CharIndices { text: self, start: 0, end: self.len() } }
    pub fn bytes(&self) -> Bytes<'_> { Bytes(self.as_bytes().iter().copied()) }
    pub fn contains<P: Pattern>(&self, pat: P) -> bool { self.find(pat).is_some() }
    pub fn find<P: Pattern>(&self, mut pat: P) -> Option<usize> { Some(search(self, 0, &mut pat)?.0) }
    pub fn rfind<P: Pattern>(&self, mut pat: P) -> Option<usize> { Some(search_back(self, &mut pat)?.0) }
    pub fn starts_with<P: Pattern>(&self, mut pat: P) -> bool { pat.match_length(self, 0).is_some() }
    pub fn ends_with<P: Pattern>(&self, pat: P) -> bool { self.strip_suffix(pat).is_some() }
    pub fn strip_prefix<P: Pattern>(&self, mut prefix: P) -> Option<&str> { Some(self.after(prefix.match_length(self, 0)?)) }
    pub fn strip_suffix<P: Pattern>(&self, mut suffix: P) -> Option<&str> { self.without_suffix(&mut suffix) }
    #[intrinsic = "trim"] pub fn trim(&self) -> &str;
    #[intrinsic = "trim"] pub fn trim_start(&self) -> &str;
    #[intrinsic = "trim"] pub fn trim_end(&self) -> &str;
    pub fn trim_matches<P: Pattern>(&self, mut pat: P) -> &str { self.trim_front(&mut pat).trim_end_matches(pat) }
    pub fn trim_start_matches<P: Pattern>(&self, mut pat: P) -> &str { self.trim_front(&mut pat) }
    pub fn trim_end_matches<P: Pattern>(&self, mut pat: P) -> &str {
        let mut rest = self;
        while let Some(shorter) = rest.without_suffix(&mut pat) {
            if shorter.len() == rest.len() { break; }
            rest = shorter;
        }
        rest
    }
    pub fn split_once<P: Pattern>(&self, mut delimiter: P) -> Option<(&str, &str)> {
        let (start, end) = search(self, 0, &mut delimiter)?;
        Some((substring(self, 0, start), self.after(end)))
    }
    pub fn rsplit_once<P: Pattern>(&self, mut delimiter: P) -> Option<(&str, &str)> {
        let (start, end) = search_back(self, &mut delimiter)?;
        Some((substring(self, 0, start), self.after(end)))
    }
    pub fn split<P: Pattern>(&self, pat: P) -> Split<'_, P> { Split(self.pieces(usize::MAX, pat).into_iter(), None) }
    pub fn splitn<P: Pattern>(&self, n: usize, pat: P) -> SplitN<'_, P> { SplitN(self.pieces(n, pat).into_iter(), None) }
    pub fn split_whitespace(&self) -> SplitWhitespace<'_> {
        let mut words = self.pieces(usize::MAX, char::is_whitespace);
        words.retain(|word| !word.is_empty());
        SplitWhitespace(words.into_iter())
    }
    pub fn lines(&self) -> Lines<'_> {
        let mut ended = self.pieces(usize::MAX, '\n');
        let last = ended.pop().filter(|line| !line.is_empty());
        let mut lines: Vec<&str> = Vec::new();
        for line in ended { lines.push(line.strip_suffix('\r').unwrap_or(line)); }
        lines.extend(last);
        Lines(lines.into_iter())
    }
    pub fn replace<P: Pattern>(&self, from: P, to: &str) -> String { self.pieces(usize::MAX, from).join(to) }
    pub fn replacen<P: Pattern>(&self, pat: P, to: &str, count: usize) -> String {
        self.pieces(count.saturating_add(1), pat).join(to)
    }

    fn after(&self, start: usize) -> &str { substring(self, start, self.len()) }
    fn without_suffix<P: Pattern>(&self, suffix: &mut P) -> Option<&str> {
        let (start, end) = search_back(self, suffix)?;
        if end == self.len() { Some(substring(self, 0, start)) } else { None }
    }
    fn trim_front<P: Pattern>(&self, pattern: &mut P) -> &str {
        let mut at = 0;
        while let Some(length @ 1..) = pattern.match_length(self, at) { at += length; }
        self.after(at)
    }
    fn pieces<P: Pattern>(&self, most: usize, mut separator: P) -> Vec<&str> {
        let mut pieces: Vec<&str> = Vec::new();
        let (mut kept, mut from): (usize, usize) = (0, 0);
        while pieces.len() + 1 < most {
            let Some((start, end)) = search(self, from, &mut separator) else { break };
            pieces.push(substring(self, kept, start));
            kept = end;
            from = end;
            if start == end {
                let Some(skipped) = char_at(self, end) else { break };
                from += skipped.len_utf8();
            }
        }
        if most > 0 { pieces.push(self.after(kept)); }
        pieces
    }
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

#[derive(Clone, Debug)]
pub struct CharIndices<'a> { text: &'a str, start: usize, end: usize }

impl<'a> Iterator for CharIndices<'a> {
    type Item = (usize, char);
    fn next(&mut self) -> Option<(usize, char)> {
        let at = self.start;
        if at == self.end { return None; }
        let c = char_at(self.text, at)?;
        self.start += c.len_utf8();
        Some((at, c))
    }
}

impl<'a> DoubleEndedIterator for CharIndices<'a> {
    fn next_back(&mut self) -> Option<(usize, char)> {
        if self.start == self.end { return None; }
        let c = char_before(self.text, self.end)?;
        self.end -= c.len_utf8();
        Some((self.end, c))
    }
}

#[derive(Clone, Debug)]
pub struct Chars<'a>(CharIndices<'a>);

impl<'a> Chars<'a> {
    pub fn as_str(&self) -> &'a str { substring(self.0.text, self.0.start, self.0.end) }
}

impl<'a> Iterator for Chars<'a> {
    type Item = char;
    fn next(&mut self) -> Option<char> { Some(self.0.next()?.1) }
}

impl<'a> DoubleEndedIterator for Chars<'a> {
    fn next_back(&mut self) -> Option<char> { Some(self.0.next_back()?.1) }
}

#[derive(Clone, Debug)]
pub struct Bytes<'a>(Copied<slice::Iter<'a, u8>>);

impl<'a> ExactSizeIterator for Bytes<'a> {
    fn len(&self) -> usize { self.0.len() }
}

#[each(Pieces = Split, SplitN)]
#[derive(Clone, Debug)]
pub struct Pieces<'a, P>(crate::vec::IntoIter<&'a str>, Option<P>);

#[each(Pieces = SplitWhitespace, Lines)]
#[derive(Clone, Debug)]
pub struct Pieces<'a>(crate::vec::IntoIter<&'a str>);

#[each(Wrapper = Bytes<'a>, Lines<'a>, SplitWhitespace<'a>, Split<'a, P>, SplitN<'a, P>; Parameters = , , , P, P; Yielded = u8, &'a str, &'a str, &'a str, &'a str)]
impl<'a, Parameters> Iterator for Wrapper {
    type Item = Yielded;
    fn next(&mut self) -> Option<Yielded> { self.0.next() }
}

#[each(Wrapper = Bytes<'a>, Lines<'a>, SplitWhitespace<'a>, Split<'a, P>; Parameters = , , , P)]
impl<'a, Parameters> DoubleEndedIterator for Wrapper {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseBoolError;

impl fmt::Display for ParseBoolError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.pad("provided string was not `true` or `false`") }
}

impl FromStr for bool {
    type Err = ParseBoolError;
    fn from_str(s: &str) -> Result<bool, ParseBoolError> {
        match s { "true" => Ok(true), "false" => Ok(false), _ => Err(ParseBoolError) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Utf8Error { valid_up_to: usize, error_len: Option<u8> }

impl Utf8Error {
    pub const fn valid_up_to(&self) -> usize { self.valid_up_to }
}

impl fmt::Display for Utf8Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.error_len {
            Some(length) => write!(f, "invalid utf-8 sequence of {} bytes from index {}", length, self.valid_up_to),
            None => write!(f, "incomplete utf-8 byte sequence from index {}", self.valid_up_to),
        }
    }
}

#[each(Failure = ParseBoolError, Utf8Error)]
impl crate::error::Error for Failure {}

#[intrinsic]
pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error>;

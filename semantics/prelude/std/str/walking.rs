//! Iterators over the characters and bytes of text.

use crate::fmt;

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
    fn size_hint(&self) -> (usize, Option<usize>) { ((self.end - self.start).div_ceil(4), Some(self.end - self.start)) }
}

impl<'a> DoubleEndedIterator for CharIndices<'a> {
    fn next_back(&mut self) -> Option<(usize, char)> {
        if self.start == self.end { return None; }
        let c = char_before(self.text, self.end)?;
        self.end -= c.len_utf8();
        Some((self.end, c))
    }
}

impl<'a> CharIndices<'a> {
    pub fn as_str(&self) -> &'a str { substring(self.text, self.start, self.end) }
    pub fn offset(&self) -> usize { self.start }
}

#[derive(Clone)]
pub struct Chars<'a>(CharIndices<'a>);

impl fmt::Debug for Chars<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Chars(")?;
        f.debug_list().entries(self.clone()).finish()?;
        f.write_str(")")
    }
}

impl<'a> Chars<'a> {
    pub fn as_str(&self) -> &'a str { self.0.as_str() }
}

impl<'a> Iterator for Chars<'a> {
    type Item = char;
    fn next(&mut self) -> Option<char> { Some(self.0.next()?.1) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

impl<'a> DoubleEndedIterator for Chars<'a> {
    fn next_back(&mut self) -> Option<char> { Some(self.0.next_back()?.1) }
}

#[derive(Clone, Debug)]
pub struct Bytes<'a>(crate::iter::Copied<crate::slice::Iter<'a, u8>>);

impl ExactSizeIterator for Bytes<'_> {}

impl DoubleEndedIterator for Bytes<'_> {
    fn next_back(&mut self) -> Option<u8> { self.0.next_back() }
}

#[derive(Clone)]
pub struct EncodeUtf16<'a>(crate::vec::IntoIter<u16>, &'a str);

#[each(Units = Bytes, EncodeUtf16; Unit = u8, u16)]
impl Iterator for Units<'_> {
    type Item = Unit;
    fn next(&mut self) -> Option<Unit> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

#[each(Escape = EscapeDebug, EscapeDefault, EscapeUnicode)]
#[derive(Clone, Debug)]
pub struct Escape<'a>(String, &'a str);

#[each(Escape = EscapeDebug, EscapeDefault, EscapeUnicode)]
impl Iterator for Escape<'_> {
    type Item = char;
    fn next(&mut self) -> Option<char> { if self.0.is_empty() { None } else { Some(self.0.remove(0)) } }
}

#[each(Escape = EscapeDebug, EscapeDefault, EscapeUnicode)]
impl fmt::Display for Escape<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str(&self.0) }
}

//! Characters, and bytes taken as ASCII.

use crate::fmt;
use crate::intrinsics::cast;

pub const MAX: char = '\u{10ffff}';

pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';

pub const fn from_u32(i: u32) -> Option<char> { char::from_u32(i) }

pub const fn from_digit(num: u32, radix: u32) -> Option<char> { char::from_digit(num, radix) }

impl char {
    pub const MIN: char = '\0';
    pub const MAX: char = '\u{10ffff}';
    pub const fn from_u32(i: u32) -> Option<char> {
        if i > 0x10ffff || (i >= 0xd800 && i < 0xe000) { None } else { Some(cast(i)) }
    }
    pub const fn from_digit(num: u32, radix: u32) -> Option<char> {
        assert!(radix <= 36, "from_digit: radix is too high (maximum 36)");
        if num >= radix { None } else { Some(cast(num + if num < 10 { 48 } else { 87 })) }
    }
    pub const fn to_digit(self, radix: u32) -> Option<u32> {
        assert!(radix >= 2 && radix <= 36, "to_digit: invalid radix -- radix must be in the range 2 to 36 inclusive");
        let digit = match self {
            '0'..='9' => self as u32 - 48,
            'a'..='z' => self as u32 - 87,
            'A'..='Z' => self as u32 - 55,
            _ => return None,
        };
        if digit < radix { Some(digit) } else { None }
    }
    pub const fn is_digit(self, radix: u32) -> bool { self.to_digit(radix).is_some() }
    pub const fn len_utf8(self) -> usize {
        match self as u32 { 0..=0x7f => 1, 0x80..=0x7ff => 2, 0x800..=0xffff => 3, _ => 4 }
    }
    #[intrinsic = "char_class"] pub fn is_alphabetic(self) -> bool;
    #[intrinsic = "char_class"] pub fn is_numeric(self) -> bool;
    #[intrinsic = "char_class"] pub const fn is_lowercase(self) -> bool;
    #[intrinsic = "char_class"] pub const fn is_uppercase(self) -> bool;
    #[intrinsic = "char_class"] pub const fn is_whitespace(self) -> bool;
    pub fn is_control(self) -> bool { matches!(self as u32, 0..=0x1f | 0x7f..=0x9f) }
    pub fn is_alphanumeric(self) -> bool { self.is_alphabetic() || self.is_numeric() }
    pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';
    pub const unsafe fn from_u32_unchecked(i: u32) -> char { unsafe { char::from_u32(i).unwrap_unchecked() } }
    pub const fn len_utf16(self) -> usize { if (self as u32) < 0x10000 { 1 } else { 2 } }
    pub const fn encode_utf8(self, dst: &mut [u8]) -> &mut str {
        let text = self.to_string();
        dst[..text.len()].copy_from_slice(text.as_bytes());
        text.leak()
    }
    pub const fn encode_utf16(self, dst: &mut [u16]) -> &mut [u16] {
        match (self as u32).checked_sub(0x10000) {
            None => dst[0] = self as u16,
            Some(beyond) => dst[..2].copy_from_slice(&[0xd800 + (beyond >> 10) as u16, 0xdc00 + (beyond & 0x3ff) as u16]),
        }
        &mut dst[..self.len_utf16()]
    }
    pub fn escape_unicode(self) -> EscapeUnicode { EscapeUnicode(format!("\\u{{{:x}}}", self as u32)) }
    pub fn escape_debug(self) -> EscapeDebug {
        let quoted = if self == '"' { format!("{:?}", "\"") } else { format!("{:?}", self) };
        EscapeDebug(String::holding(&quoted[1..quoted.len() - 1]))
    }
    pub fn escape_default(self) -> EscapeDefault {
        EscapeDefault(if matches!(self, '\t' | '\r' | '\n' | ' '..='~') { self.escape_debug().0 } else { self.escape_unicode().0 })
    }
    pub fn to_lowercase(self) -> ToLowercase { ToLowercase(self.to_string().to_lowercase()) }
    pub fn to_uppercase(self) -> ToUppercase { ToUppercase(self.to_string().to_uppercase()) }
}

#[each(Letter = char, u8)]
impl Letter {
    pub const fn is_ascii(&self) -> bool { (*self as u32) < 128 }
    pub const fn is_ascii_digit(&self) -> bool { matches!(*self as char, '0'..='9') }
    pub const fn is_ascii_hexdigit(&self) -> bool { matches!(*self as char, '0'..='9' | 'a'..='f' | 'A'..='F') }
    pub const fn is_ascii_lowercase(&self) -> bool { matches!(*self as char, 'a'..='z') }
    pub const fn is_ascii_uppercase(&self) -> bool { matches!(*self as char, 'A'..='Z') }
    pub const fn is_ascii_alphabetic(&self) -> bool { self.is_ascii_lowercase() || self.is_ascii_uppercase() }
    pub const fn is_ascii_alphanumeric(&self) -> bool { self.is_ascii_alphabetic() || self.is_ascii_digit() }
    pub const fn is_ascii_graphic(&self) -> bool { matches!(*self as char, '!'..='~') }
    pub const fn is_ascii_punctuation(&self) -> bool { self.is_ascii_graphic() && !self.is_ascii_alphanumeric() }
    pub const fn is_ascii_whitespace(&self) -> bool { matches!(*self as char, ' ' | '\t' | '\n' | '\x0c' | '\r') }
    pub const fn to_ascii_lowercase(&self) -> Letter {
        if self.is_ascii_uppercase() { (*self as u8 + 32) as Letter } else { *self }
    }
    pub const fn to_ascii_uppercase(&self) -> Letter {
        if self.is_ascii_lowercase() { (*self as u8 - 32) as Letter } else { *self }
    }
    pub const fn is_ascii_control(&self) -> bool { matches!(*self as u32, 0..=0x1f | 0x7f) }
    pub const fn make_ascii_lowercase(&mut self) { *self = self.to_ascii_lowercase(); }
    pub const fn make_ascii_uppercase(&mut self) { *self = self.to_ascii_uppercase(); }
    pub const fn eq_ignore_ascii_case(&self, other: &Letter) -> bool {
        self.to_ascii_lowercase() == other.to_ascii_lowercase()
    }
}

#[each(Spelling = ToLowercase, ToUppercase, EscapeDebug, EscapeDefault, EscapeUnicode)]
#[derive(Clone, Debug)]
pub struct Spelling(String);

#[each(Spelling = ToLowercase, ToUppercase, EscapeDebug, EscapeDefault, EscapeUnicode)]
impl Iterator for Spelling {
    type Item = char;
    fn next(&mut self) -> Option<char> { if self.0.is_empty() { None } else { Some(self.0.remove(0)) } }
    fn size_hint(&self) -> (usize, Option<usize>) { crate::iter::exactly(self.0.chars().count()) }
}

#[each(Spelling = ToLowercase, ToUppercase, EscapeDebug, EscapeDefault, EscapeUnicode)]
impl ExactSizeIterator for Spelling {}

#[each(Spelling = ToLowercase, ToUppercase, EscapeDebug, EscapeDefault, EscapeUnicode)]
impl fmt::Display for Spelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str(&self.0) }
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum CharErrorKind { EmptyString, TooManyChars }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseCharError { kind: CharErrorKind }

impl fmt::Display for ParseCharError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            CharErrorKind::EmptyString => "cannot parse char from empty string",
            CharErrorKind::TooManyChars => "too many characters in string",
        })
    }
}

impl crate::error::Error for ParseCharError {}

impl crate::str::FromStr for char {
    type Err = ParseCharError;
    fn from_str(s: &str) -> Result<char, ParseCharError> {
        let first = s.chars().next().ok_or(ParseCharError { kind: CharErrorKind::EmptyString })?;
        if first.len_utf8() == s.len() { Ok(first) } else { Err(ParseCharError { kind: CharErrorKind::TooManyChars }) }
    }
}

#[each(Failure = CharTryFromError, TryFromCharError)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Failure(());

#[each(Failure = CharTryFromError, TryFromCharError; MESSAGE = "converted integer out of range for `char`", "unicode code point out of range")]
impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.pad(MESSAGE) }
}

#[each(Failure = CharTryFromError, TryFromCharError)]
impl crate::error::Error for Failure {}

impl TryFrom<u32> for char {
    type Error = CharTryFromError;
    fn try_from(i: u32) -> Result<char, CharTryFromError> { char::from_u32(i).ok_or(CharTryFromError(())) }
}

#[each(Int = u8, u16, usize)]
impl TryFrom<char> for Int {
    type Error = TryFromCharError;
    fn try_from(c: char) -> Result<Int, TryFromCharError> { crate::intrinsics::fit(c as u32).ok_or(TryFromCharError(())) }
}

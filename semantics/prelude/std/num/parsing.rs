//! Numbers from text.

use crate::error::Error;
use crate::fmt;
use crate::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IntErrorKind { Empty, InvalidDigit, PosOverflow, NegOverflow, Zero }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseIntError { kind: IntErrorKind }

impl ParseIntError {
    pub const fn kind(&self) -> &IntErrorKind { &self.kind }
}

impl fmt::Display for ParseIntError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            IntErrorKind::Empty => "cannot parse integer from empty string",
            IntErrorKind::InvalidDigit => "invalid digit found in string",
            IntErrorKind::PosOverflow => "number too large to fit in target type",
            IntErrorKind::NegOverflow => "number too small to fit in target type",
            IntErrorKind::Zero => "number would be zero for non-zero type",
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum FloatErrorKind { Empty, Invalid }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseFloatError { kind: FloatErrorKind }

impl fmt::Display for ParseFloatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            FloatErrorKind::Empty => "cannot parse float from empty string",
            FloatErrorKind::Invalid => "invalid float literal",
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromIntError(());

impl fmt::Display for TryFromIntError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.pad("out of range integral type conversion attempted") }
}

#[each(Failure = ParseIntError, ParseFloatError, TryFromIntError)]
impl Error for Failure {}

#[intrinsic]
fn parse_integer<T>(text: &str, radix: u32) -> Result<T, IntErrorKind>;

#[intrinsic]
fn parse_float<T>(text: &str) -> Option<T>;

#[each(Int = integers)]
impl FromStr for Int {
    type Err = ParseIntError;
    fn from_str(s: &str) -> Result<Int, ParseIntError> { parse_integer(s, 10).map_err(|kind| ParseIntError { kind }) }
}

#[each(Float = floats)]
impl FromStr for Float {
    type Err = ParseFloatError;
    fn from_str(s: &str) -> Result<Float, ParseFloatError> {
        let kind = if s.is_empty() { FloatErrorKind::Empty } else { FloatErrorKind::Invalid };
        parse_float(s).ok_or(ParseFloatError { kind })
    }
}

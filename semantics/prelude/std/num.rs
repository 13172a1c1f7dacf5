//! Methods of the number types and of `bool`, and conversions among them.

use crate::cmp::Ordering;
use crate::error::Error;
use crate::fmt;
use crate::intrinsics::{cast, fit};
use crate::str::FromStr;

#[each(Int = i8, i16, i32, i64, isize; LEAST = -0x80, -0x8000, -0x8000_0000, -0x8000_0000_0000_0000, -0x8000_0000_0000_0000; GREATEST = 0x7f, 0x7fff, 0x7fff_ffff, 0x7fff_ffff_ffff_ffff, 0x7fff_ffff_ffff_ffff)]
impl Int {
    pub const MIN: Int = LEAST;
    pub const MAX: Int = GREATEST;
}

impl i128 {
    pub const MIN: i128 = -0x8000_0000_0000_0000_0000_0000_0000_0000;
    pub const MAX: i128 = 0x7fff_ffff_ffff_ffff_ffff_ffff_ffff_ffff;
}

#[each(Int = unsigned; GREATEST = 0xff, 0xffff, 0xffff_ffff, 0xffff_ffff_ffff_ffff, 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff, 0xffff_ffff_ffff_ffff)]
impl Int {
    pub const MIN: Int = 0;
    pub const MAX: Int = GREATEST;
    pub const fn is_power_of_two(self) -> bool { self.count_ones() == 1 }
    pub const fn next_power_of_two(self) -> Int {
        let mut power: Int = 1;
        while power < self { power *= 2; }
        power
    }
    pub const fn div_ceil(self, rhs: Int) -> Int { self / rhs + (self % rhs > 0) as Int }
    pub const fn is_multiple_of(self, rhs: Int) -> bool { if rhs == 0 { self == 0 } else { self % rhs == 0 } }
}

#[each(Int = signed; Unsigned = unsigned)]
impl Int {
    pub const fn abs(self) -> Int { if self < 0 { -self } else { self } }
    pub const fn checked_abs(self) -> Option<Int> { if self < 0 { self.checked_neg() } else { Some(self) } }
    pub const fn wrapping_abs(self) -> Int { if self < 0 { self.wrapping_neg() } else { self } }
    pub const fn unsigned_abs(self) -> Unsigned { self.wrapping_abs() as Unsigned }
    pub const fn signum(self) -> Int { (self > 0) as Int - (self < 0) as Int }
    pub const fn is_positive(self) -> bool { self > 0 }
    pub const fn is_negative(self) -> bool { self < 0 }
}

#[each(Int = integers; Unsigned = unsigned, unsigned; SIZE = 1, 2, 4, 8, 16, 8, 1, 2, 4, 8, 16, 8)]
impl Int {
    pub const BITS: u32 = 8 * SIZE;
    pub const fn min_value() -> Int { Int::MIN }
    pub const fn max_value() -> Int { Int::MAX }
    #[intrinsic = "checked"] pub const fn checked_add(self, rhs: Int) -> Option<Int>;
    #[intrinsic = "checked"] pub const fn checked_sub(self, rhs: Int) -> Option<Int>;
    #[intrinsic = "checked"] pub const fn checked_mul(self, rhs: Int) -> Option<Int>;
    #[intrinsic = "checked"] pub const fn checked_div(self, rhs: Int) -> Option<Int>;
    #[intrinsic = "checked"] pub const fn checked_rem(self, rhs: Int) -> Option<Int>;
    #[intrinsic = "checked"] pub const fn checked_pow(self, exp: u32) -> Option<Int>;
    #[intrinsic = "checked"] pub const fn checked_shl(self, rhs: u32) -> Option<Int>;
    #[intrinsic = "checked"] pub const fn checked_shr(self, rhs: u32) -> Option<Int>;
    #[intrinsic = "wrapping"] pub const fn wrapping_add(self, rhs: Int) -> Int;
    #[intrinsic = "wrapping"] pub const fn wrapping_sub(self, rhs: Int) -> Int;
    #[intrinsic = "wrapping"] pub const fn wrapping_mul(self, rhs: Int) -> Int;
    #[intrinsic = "wrapping"] pub const fn wrapping_div(self, rhs: Int) -> Int;
    #[intrinsic = "wrapping"] pub const fn wrapping_rem(self, rhs: Int) -> Int;
    #[intrinsic = "wrapping"] pub const fn wrapping_pow(self, exp: u32) -> Int;
    #[intrinsic = "saturating"] pub const fn saturating_add(self, rhs: Int) -> Int;
    #[intrinsic = "saturating"] pub const fn saturating_sub(self, rhs: Int) -> Int;
    #[intrinsic = "saturating"] pub const fn saturating_mul(self, rhs: Int) -> Int;
    #[intrinsic = "saturating"] pub const fn saturating_pow(self, exp: u32) -> Int;
    pub const fn wrapping_shl(self, rhs: u32) -> Int { self << (rhs % Int::BITS) }
    pub const fn wrapping_shr(self, rhs: u32) -> Int { self >> (rhs % Int::BITS) }
    pub const fn checked_neg(self) -> Option<Int> { Int::checked_sub(0, self) }
    pub const fn wrapping_neg(self) -> Int { Int::wrapping_sub(0, self) }
    pub const fn overflowing_add(self, rhs: Int) -> (Int, bool) { (self.wrapping_add(rhs), self.checked_add(rhs).is_none()) }
    pub const fn overflowing_sub(self, rhs: Int) -> (Int, bool) { (self.wrapping_sub(rhs), self.checked_sub(rhs).is_none()) }
    pub const fn overflowing_mul(self, rhs: Int) -> (Int, bool) { (self.wrapping_mul(rhs), self.checked_mul(rhs).is_none()) }
    pub const fn pow(self, exp: u32) -> Int { self.checked_pow(exp).expect("attempt to multiply with overflow") }
    pub const fn abs_diff(self, other: Int) -> Unsigned {
        (if self < other { other.wrapping_sub(self) } else { self.wrapping_sub(other) }) as Unsigned
    }
    pub const fn rem_euclid(self, rhs: Int) -> Int {
        let rest = self % rhs;
        if rest >= 0 { rest } else if rhs < 0 { rest - rhs } else { rest + rhs }
    }
    pub const fn div_euclid(self, rhs: Int) -> Int {
        if self % rhs >= 0 { self / rhs } else if rhs < 0 { self / rhs + 1 } else { self / rhs - 1 }
    }
    #[intrinsic] pub const fn count_ones(self) -> u32;
    #[intrinsic] pub const fn leading_zeros(self) -> u32;
    pub const fn count_zeros(self) -> u32 { (!self).count_ones() }
    pub const fn trailing_zeros(self) -> u32 { (!self & self.wrapping_sub(1)).count_ones() }
    pub const fn rotate_left(self, n: u32) -> Int {
        self.wrapping_shl(n) | (self as Unsigned).wrapping_shr(n.wrapping_neg()) as Int
    }
    pub const fn rotate_right(self, n: u32) -> Int { self.rotate_left(n.wrapping_neg()) }
    pub const fn swap_bytes(self) -> Int { Int::from_be_bytes(self.to_le_bytes()) }
    pub fn from_str_radix(src: &str, radix: u32) -> Result<Int, ParseIntError> {
        parse_integer(src, radix).map_err(|kind| ParseIntError { kind })
    }
}

#[each(Number = numbers; SIZE = 1, 2, 4, 8, 16, 8, 1, 2, 4, 8, 16, 8, 4, 8)]
impl Number {
    #[intrinsic = "to_bytes"] pub const fn to_le_bytes(self) -> [u8; SIZE];
    #[intrinsic = "to_bytes"] pub const fn to_ne_bytes(self) -> [u8; SIZE];
    #[intrinsic = "to_bytes"] pub const fn to_be_bytes(self) -> [u8; SIZE];
    #[intrinsic = "from_bytes"] pub const fn from_le_bytes(bytes: [u8; SIZE]) -> Number;
    #[intrinsic = "from_bytes"] pub const fn from_ne_bytes(bytes: [u8; SIZE]) -> Number;
    #[intrinsic = "from_bytes"] pub const fn from_be_bytes(bytes: [u8; SIZE]) -> Number;
}

#[each(Float = floats; Bits = u32, u64; Signed = i32, i64; GREATEST = 3.40282347e38, 1.7976931348623157e308; GAP = 1.19209290e-7, 2.220446049250313e-16; TINY = 1.17549435e-38, 2.2250738585072014e-308)]
impl Float {
    pub const MAX: Float = GREATEST;
    pub const MIN: Float = -GREATEST;
    pub const EPSILON: Float = GAP;
    pub const MIN_POSITIVE: Float = TINY;
    pub const INFINITY: Float = 1.0 / 0.0;
    pub const NEG_INFINITY: Float = -1.0 / 0.0;
    pub const NAN: Float = 0.0 / 0.0;
    #[intrinsic = "math"] pub const fn floor(self) -> Float;
    #[intrinsic = "math"] pub const fn ceil(self) -> Float;
    #[intrinsic = "math"] pub const fn round(self) -> Float;
    #[intrinsic = "math"] pub const fn trunc(self) -> Float;
    #[intrinsic = "math"] pub const fn copysign(self, sign: Float) -> Float;
    #[intrinsic = "math"] pub fn sqrt(self) -> Float;
    #[intrinsic = "math"] pub fn cbrt(self) -> Float;
    #[intrinsic = "math"] pub fn exp(self) -> Float;
    #[intrinsic = "math"] pub fn ln(self) -> Float;
    #[intrinsic = "math"] pub fn log2(self) -> Float;
    #[intrinsic = "math"] pub fn log10(self) -> Float;
    #[intrinsic = "math"] pub fn sin(self) -> Float;
    #[intrinsic = "math"] pub fn cos(self) -> Float;
    #[intrinsic = "math"] pub fn tan(self) -> Float;
    #[intrinsic = "math"] pub fn asin(self) -> Float;
    #[intrinsic = "math"] pub fn acos(self) -> Float;
    #[intrinsic = "math"] pub fn atan(self) -> Float;
    #[intrinsic = "math"] pub fn atan2(self, other: Float) -> Float;
    #[intrinsic = "math"] pub fn hypot(self, other: Float) -> Float;
    #[intrinsic = "math"] pub fn powf(self, n: Float) -> Float;
    pub fn powi(self, n: i32) -> Float {
        let (mut base, mut rest, mut product): (Float, u32, Float) = (self, n.unsigned_abs(), 1.0);
        while rest > 0 {
            if rest % 2 == 1 { product *= base; }
            base *= base;
            rest /= 2;
        }
        if n < 0 { 1.0 / product } else { product }
    }
    pub const fn abs(self) -> Float { self.copysign(1.0) }
    pub const fn fract(self) -> Float { self - self.trunc() }
    pub const fn recip(self) -> Float { 1.0 / self }
    pub const fn signum(self) -> Float { if self.is_nan() { self } else { Float::copysign(1.0, self) } }
    pub const fn is_nan(self) -> bool { self != self }
    pub const fn is_finite(self) -> bool { self.abs() < Float::INFINITY }
    pub const fn is_infinite(self) -> bool { self.abs() == Float::INFINITY }
    pub const fn is_sign_negative(self) -> bool { Float::copysign(1.0, self) < 0.0 }
    pub const fn is_sign_positive(self) -> bool { !self.is_sign_negative() }
    pub const fn max(self, other: Float) -> Float { if self.is_nan() || self < other { other } else { self } }
    pub const fn min(self, other: Float) -> Float { if self.is_nan() || other < self { other } else { self } }
    pub const fn clamp(self, min: Float, max: Float) -> Float {
        assert!(min <= max);
        if self < min { min } else if self > max { max } else { self }
    }
    pub const fn to_radians(self) -> Float { self * (crate::Float::consts::PI / 180.0) }
    pub const fn to_degrees(self) -> Float { self * 57.29577951308232 }
    pub const fn to_bits(self) -> Bits { Bits::from_le_bytes(self.to_le_bytes()) }
    pub const fn from_bits(v: Bits) -> Float { Float::from_le_bytes(v.to_le_bytes()) }
    pub fn total_cmp(&self, other: &Float) -> Ordering { Ord::cmp(&self.rank(), &other.rank()) }
    fn rank(self) -> Signed {
        let bits = self.to_bits() as Signed;
        if bits < 0 { bits ^ Signed::MAX } else { bits }
    }
}

impl bool {
    pub fn then_some<T>(self, t: T) -> Option<T> { if self { Some(t) } else { None } }
    pub fn then<T, F: FnOnce() -> T>(self, f: F) -> Option<T> { if self { Some(f()) } else { None } }
}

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

#[pairs(bool => numbers)]
#[pairs(u8 => u16, u32, u64, u128, usize, i16, i32, i64, i128, isize, f32, f64, char)]
#[pairs(u16 => u32, u64, u128, usize, i32, i64, i128, f32, f64)]
#[pairs(u32 => u64, u128, i64, i128, f64)]
#[pairs(u64 => u128, i128)]
#[pairs(i8 => i16, i32, i64, i128, isize, f32, f64)]
#[pairs(i16 => i32, i64, i128, isize, f32, f64)]
#[pairs(i32 => i64, i128, f64)]
#[pairs(i64 => i128)]
#[pairs(f32 => f64)]
#[pairs(char => u32, u64, u128)]
impl From<Source> for Target {
    fn from(value: Source) -> Target { cast(value) }
}

#[pairs(i8 => u8, u16, u32, u64, u128, usize)]
#[pairs(i16 => i8, u8, u16, u32, u64, u128, usize)]
#[pairs(i32 => i8, i16, isize, u8, u16, u32, u64, u128, usize)]
#[pairs(i64 => i8, i16, i32, isize, u8, u16, u32, u64, u128, usize)]
#[pairs(i128 => i8, i16, i32, i64, isize, u8, u16, u32, u64, u128, usize)]
#[pairs(isize => i8, i16, i32, i64, i128, u8, u16, u32, u64, u128, usize)]
#[pairs(u8 => i8)]
#[pairs(u16 => i8, i16, isize, u8)]
#[pairs(u32 => i8, i16, i32, isize, u8, u16, usize)]
#[pairs(u64 => i8, i16, i32, i64, isize, u8, u16, u32, usize)]
#[pairs(u128 => i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, usize)]
#[pairs(usize => i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128)]
impl TryFrom<Source> for Target {
    type Error = TryFromIntError;
    fn try_from(value: Source) -> Result<Target, TryFromIntError> { fit(value).ok_or(TryFromIntError(())) }
}

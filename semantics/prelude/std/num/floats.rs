//! Methods of the floats.

use crate::cmp::Ordering;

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
    #[intrinsic = "math"] pub const fn round_ties_even(self) -> Float;
    #[intrinsic] pub const fn mul_add(self, a: Float, b: Float) -> Float;
    #[intrinsic = "math"] pub fn exp2(self) -> Float;
    #[intrinsic = "math"] pub fn exp_m1(self) -> Float;
    #[intrinsic = "math"] pub fn ln_1p(self) -> Float;
    #[intrinsic = "math"] pub fn sinh(self) -> Float;
    #[intrinsic = "math"] pub fn cosh(self) -> Float;
    #[intrinsic = "math"] pub fn tanh(self) -> Float;
    #[intrinsic = "math"] pub fn asinh(self) -> Float;
    #[intrinsic = "math"] pub fn acosh(self) -> Float;
    #[intrinsic = "math"] pub fn atanh(self) -> Float;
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
    pub fn total_cmp(&self, other: &Float) -> Ordering {
        let rank = |number: Float| match number.to_bits() as Signed { bits @ 0.. => bits, bits => bits ^ Signed::MAX };
        Ord::cmp(&rank(*self), &rank(*other))
    }
    pub const fn classify(self) -> FpCategory {
        if self.is_nan() { FpCategory::Nan }
        else if self.is_infinite() { FpCategory::Infinite }
        else if self == 0.0 { FpCategory::Zero }
        else if self.abs() < TINY { FpCategory::Subnormal }
        else { FpCategory::Normal }
    }
    pub const fn is_normal(self) -> bool { matches!(self.classify(), FpCategory::Normal) }
    pub const fn is_subnormal(self) -> bool { matches!(self.classify(), FpCategory::Subnormal) }
    pub const fn next_up(self) -> Float {
        if self.is_nan() || self == Float::INFINITY { return self; }
        Float::from_bits(if self == 0.0 { 1 } else if self > 0.0 { self.to_bits() + 1 } else { self.to_bits() - 1 })
    }
    pub const fn next_down(self) -> Float { -(-self).next_up() }
    pub const fn midpoint(self, other: Float) -> Float {
        if (self + other).is_finite() { (self + other) / 2.0 } else { self / 2.0 + other / 2.0 }
    }
    pub fn rem_euclid(self, rhs: Float) -> Float { if self % rhs < 0.0 { self % rhs + rhs.abs() } else { self % rhs } }
    pub fn div_euclid(self, rhs: Float) -> Float {
        if self % rhs < 0.0 { (self / rhs).trunc() - rhs.signum() } else { (self / rhs).trunc() }
    }
    pub fn log(self, base: Float) -> Float { self.ln() / base.ln() }
    pub fn sin_cos(self) -> (Float, Float) { (self.sin(), self.cos()) }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FpCategory { Nan, Infinite, Zero, Subnormal, Normal }

#[each(Float = floats; PRECISION = 24, 53; DECIMALS = 6, 15; HIGHEST = 128, 1024; LOWEST = -125, -1021; HIGHEST_10 = 38, 308; LOWEST_10 = -37, -307)]
impl Float {
    pub const RADIX: u32 = 2;
    pub const MANTISSA_DIGITS: u32 = PRECISION;
    pub const DIGITS: u32 = DECIMALS;
    pub const MAX_EXP: i32 = HIGHEST;
    pub const MIN_EXP: i32 = LOWEST;
    pub const MAX_10_EXP: i32 = HIGHEST_10;
    pub const MIN_10_EXP: i32 = LOWEST_10;
}

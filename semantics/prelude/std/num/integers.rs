//! Methods of the integers and of `bool`.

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
    pub const fn checked_next_power_of_two(self) -> Option<Int> {
        if self > Int::MAX / 2 + 1 { None } else { Some(self.next_power_of_two()) }
    }
    pub const fn next_multiple_of(self, rhs: Int) -> Int { self.div_ceil(rhs) * rhs }
    pub const fn midpoint(self, rhs: Int) -> Int { (self & rhs) + ((self ^ rhs) >> 1) }
    pub const fn div_ceil(self, rhs: Int) -> Int { self / rhs + (self % rhs > 0) as Int }
    pub const fn is_multiple_of(self, rhs: Int) -> bool { if rhs == 0 { self == 0 } else { self % rhs == 0 } }
}

#[each(Int = signed; Unsigned = unsigned)]
impl Int {
    pub const fn abs(self) -> Int { if self < 0 { -self } else { self } }
    pub const fn checked_abs(self) -> Option<Int> { if self < 0 { self.checked_neg() } else { Some(self) } }
    pub const fn wrapping_abs(self) -> Int { if self < 0 { self.wrapping_neg() } else { self } }
    pub const fn unsigned_abs(self) -> Unsigned { self.wrapping_abs() as Unsigned }
    pub const fn saturating_abs(self) -> Int { if self < 0 { self.saturating_neg() } else { self } }
    pub const fn saturating_neg(self) -> Int { Int::saturating_sub(0, self) }
    pub const fn overflowing_abs(self) -> (Int, bool) { (self.wrapping_abs(), self == Int::MIN) }
    pub const fn strict_abs(self) -> Int { self.abs() }
    pub const fn cast_unsigned(self) -> Unsigned { self as Unsigned }
    pub const fn checked_isqrt(self) -> Option<Int> { if self < 0 { None } else { Some(self.isqrt()) } }
    pub const fn midpoint(self, rhs: Int) -> Int {
        let floor = (self & rhs) + ((self ^ rhs) >> 1);
        floor + (floor < 0 && (self ^ rhs) & 1 == 1) as Int
    }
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
    #[intrinsic = "saturating"] pub const fn saturating_div(self, rhs: Int) -> Int;
    #[intrinsic] pub const fn isqrt(self) -> Int;
    pub const fn checked_div_euclid(self, rhs: Int) -> Option<Int> {
        if self.checked_div(rhs).is_some() { Some(self.div_euclid(rhs)) } else { None }
    }
    pub const fn checked_rem_euclid(self, rhs: Int) -> Option<Int> {
        if self.checked_rem(rhs).is_some() { Some(self.rem_euclid(rhs)) } else { None }
    }
    pub const fn wrapping_div_euclid(self, rhs: Int) -> Int {
        match self.checked_div_euclid(rhs) { Some(quotient) => quotient, None => self.wrapping_div(rhs) }
    }
    pub const fn wrapping_rem_euclid(self, rhs: Int) -> Int {
        match self.checked_rem_euclid(rhs) { Some(rest) => rest, None => self.wrapping_rem(rhs) }
    }
    pub const fn overflowing_neg(self) -> (Int, bool) { (self.wrapping_neg(), self.checked_neg().is_none()) }
    pub const fn strict_neg(self) -> Int { self.checked_neg().expect("attempt to negate with overflow") }
    pub const fn unbounded_shl(self, rhs: u32) -> Int { if rhs < Int::BITS { self << rhs } else { 0 } }
    pub const fn unbounded_shr(self, rhs: u32) -> Int {
        if rhs < Int::BITS { self >> rhs } else { self >> (Int::BITS - 1) >> 1 }
    }
    pub const fn checked_ilog(self, base: Int) -> Option<u32> {
        if self <= 0 || base < 2 { return None; }
        let (mut rest, mut digits): (Int, u32) = (self, 0);
        while rest >= base { rest /= base; digits += 1; }
        Some(digits)
    }
    pub const fn checked_ilog2(self) -> Option<u32> { self.checked_ilog(2) }
    pub const fn checked_ilog10(self) -> Option<u32> { self.checked_ilog(10) }
    pub const fn ilog(self, base: Int) -> u32 {
        assert!(base >= 2, "base of integer logarithm must be at least 2");
        self.checked_ilog(base).expect("argument of integer logarithm must be positive")
    }
    pub const fn ilog2(self) -> u32 { self.ilog(2) }
    pub const fn ilog10(self) -> u32 { self.ilog(10) }
    pub const fn wrapping_shl(self, rhs: u32) -> Int { self << (rhs % Int::BITS) }
    pub const fn wrapping_shr(self, rhs: u32) -> Int { self >> (rhs % Int::BITS) }
    pub const fn checked_neg(self) -> Option<Int> { Int::checked_sub(0, self) }
    pub const fn wrapping_neg(self) -> Int { Int::wrapping_sub(0, self) }
    pub const fn overflowing_add(self, rhs: Int) -> (Int, bool) { (self.wrapping_add(rhs), self.checked_add(rhs).is_none()) }
    pub const fn overflowing_sub(self, rhs: Int) -> (Int, bool) { (self.wrapping_sub(rhs), self.checked_sub(rhs).is_none()) }
    pub const fn overflowing_mul(self, rhs: Int) -> (Int, bool) { (self.wrapping_mul(rhs), self.checked_mul(rhs).is_none()) }
    pub const fn overflowing_div(self, rhs: Int) -> (Int, bool) { (self.wrapping_div(rhs), self.checked_div(rhs).is_none()) }
    pub const fn overflowing_rem(self, rhs: Int) -> (Int, bool) { (self.wrapping_rem(rhs), self.checked_rem(rhs).is_none()) }
    pub const fn overflowing_div_euclid(self, rhs: Int) -> (Int, bool) {
        (self.wrapping_div_euclid(rhs), self.checked_div_euclid(rhs).is_none())
    }
    pub const fn overflowing_rem_euclid(self, rhs: Int) -> (Int, bool) {
        (self.wrapping_rem_euclid(rhs), self.checked_rem_euclid(rhs).is_none())
    }
    pub const fn overflowing_pow(self, rhs: u32) -> (Int, bool) { (self.wrapping_pow(rhs), self.checked_pow(rhs).is_none()) }
    pub const fn overflowing_shl(self, rhs: u32) -> (Int, bool) { (self.wrapping_shl(rhs), self.checked_shl(rhs).is_none()) }
    pub const fn overflowing_shr(self, rhs: u32) -> (Int, bool) { (self.wrapping_shr(rhs), self.checked_shr(rhs).is_none()) }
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
    #[intrinsic] pub const fn reverse_bits(self) -> Int;
    pub const fn leading_ones(self) -> u32 { (!self).leading_zeros() }
    pub const fn trailing_ones(self) -> u32 { (!self).trailing_zeros() }
    pub const fn to_le(self) -> Int { self }
    pub const fn to_be(self) -> Int { self.swap_bytes() }
    pub const fn from_le(x: Int) -> Int { x }
    pub const fn from_be(x: Int) -> Int { x.swap_bytes() }
    pub const fn from_str_radix(src: &str, radix: u32) -> Result<Int, ParseIntError> {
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

impl bool {
    pub fn then_some<T>(self, t: T) -> Option<T> { if self { Some(t) } else { None } }
    pub fn then<T, F: FnOnce() -> T>(self, f: F) -> Option<T> { if self { Some(f()) } else { None } }
}

/// Overflow checks are on, so the operators are strict already.
#[each(Int = integers)]
impl Int {
    pub const fn strict_add(self, rhs: Int) -> Int { self + rhs }
    pub const fn strict_sub(self, rhs: Int) -> Int { self - rhs }
    pub const fn strict_mul(self, rhs: Int) -> Int { self * rhs }
    pub const fn strict_div(self, rhs: Int) -> Int { self / rhs }
    pub const fn strict_rem(self, rhs: Int) -> Int { self % rhs }
    pub const fn strict_div_euclid(self, rhs: Int) -> Int { self.div_euclid(rhs) }
    pub const fn strict_rem_euclid(self, rhs: Int) -> Int { self.rem_euclid(rhs) }
    pub const fn strict_pow(self, rhs: u32) -> Int { self.pow(rhs) }
    pub const fn strict_shl(self, rhs: u32) -> Int { self << rhs }
    pub const fn strict_shr(self, rhs: u32) -> Int { self >> rhs }
}

#[each(Int = unsigned; Signed = signed)]
impl Int {
    pub const fn cast_signed(self) -> Signed { self as Signed }
    #[intrinsic = "checked"] pub const fn checked_add_signed(self, rhs: Signed) -> Option<Int>;
    #[intrinsic = "checked"] pub const fn checked_sub_signed(self, rhs: Signed) -> Option<Int>;
    #[intrinsic = "wrapping"] pub const fn wrapping_add_signed(self, rhs: Signed) -> Int;
    #[intrinsic = "wrapping"] pub const fn wrapping_sub_signed(self, rhs: Signed) -> Int;
    #[intrinsic = "saturating"] pub const fn saturating_add_signed(self, rhs: Signed) -> Int;
    #[intrinsic = "saturating"] pub const fn saturating_sub_signed(self, rhs: Signed) -> Int;
}

#[each(Int = signed; Unsigned = unsigned)]
impl Int {
    #[intrinsic = "checked"] pub const fn checked_add_unsigned(self, rhs: Unsigned) -> Option<Int>;
    #[intrinsic = "checked"] pub const fn checked_sub_unsigned(self, rhs: Unsigned) -> Option<Int>;
    #[intrinsic = "wrapping"] pub const fn wrapping_add_unsigned(self, rhs: Unsigned) -> Int;
    #[intrinsic = "wrapping"] pub const fn wrapping_sub_unsigned(self, rhs: Unsigned) -> Int;
    #[intrinsic = "saturating"] pub const fn saturating_add_unsigned(self, rhs: Unsigned) -> Int;
    #[intrinsic = "saturating"] pub const fn saturating_sub_unsigned(self, rhs: Unsigned) -> Int;
}

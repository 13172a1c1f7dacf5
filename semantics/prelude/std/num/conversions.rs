//! Conversions among the scalars.

use crate::intrinsics::{cast, fit};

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

#[each(Int = integers)]
impl TryFrom<Int> for bool {
    type Error = TryFromIntError;
    fn try_from(value: Int) -> Result<bool, TryFromIntError> {
        match value { 0 => Ok(false), 1 => Ok(true), _ => Err(TryFromIntError(())) }
    }
}

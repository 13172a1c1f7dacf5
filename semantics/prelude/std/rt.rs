//! What the macros expand to.

use crate::fmt::{Arguments, Debug};

#[intrinsic]
pub const fn panic_fmt(args: Arguments<'_>) -> !;

pub fn assert_failed<T: Debug + ?Sized, U: Debug + ?Sized>(op: &str, left: &T, right: &U, args: Option<Arguments<'_>>) -> ! {
    let reason = match args { Some(args) => format!(": {}", args), None => String::new() };
    panic!("assertion `left {} right` failed{}\n  left: {:?}\n right: {:?}", op, reason, left, right)
}

pub fn dbg<T: Debug>(prefix: &str, value: T) -> T {
    eprintln!("{}{:#?}", prefix, value);
    value
}

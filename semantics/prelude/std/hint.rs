//! Hints to an optimizer, which the interpreter has no use for.

pub const fn black_box<T>(dummy: T) -> T { dummy }

pub fn spin_loop() {}

#[intrinsic]
pub const unsafe fn unreachable_unchecked() -> !;

pub const unsafe fn assert_unchecked(cond: bool) { if !cond { unsafe { unreachable_unchecked() } } }

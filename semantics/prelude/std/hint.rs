//! Hints to an optimizer, which the interpreter has no use for.

pub const fn black_box<T>(dummy: T) -> T { dummy }

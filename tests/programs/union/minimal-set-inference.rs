//@ dialect: union
//@ set: set-inference=minimal
fn or_unit<T>(_: T | ()) -> Vec<T> { Vec::new() }
fn either<L, R>(_: L | R) {}
fn least(v: i32 | ()) -> usize { let found = or_unit(v); let count = found.len(); let _: Vec<i32> = found; count }
fn no_least(v: u8 | bool) { either(v) } //~ ERROR set-inference

fn unbounded<T: Absent>(value: T) { value.method() } //~ ERROR E0405
fn mistyped() -> u8 { "not looked at" }
fn misnamed() { absent() } //~ ERROR E0425
struct Unused<T>; //~ ERROR E0392

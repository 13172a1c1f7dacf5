//@ dialect: union
//@ set: lifetimes=static-only
fn owned<T: 'static>(value: T) { let _set: T | u8 = value; }
fn borrowed<T>(value: T) { let _set: T | u8 = value; } //~ ERROR
fn written<'a>(_: &'a str | u8) {} //~ ERROR

trait Byte {}
impl Byte for u8 {}
fn slice() { let _ = &[1, 2] as &[u8]; } //~ ERROR E0605
fn object() { let _ = &1 as &dyn Byte; } //~ ERROR E0277
fn function() { let _ = function as bool; } //~ ERROR E0054
fn elements() { let _: [_; 2] = [slice, object]; }

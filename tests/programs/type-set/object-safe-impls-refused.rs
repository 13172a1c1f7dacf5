//@ dialect: type-set
fn copy<T: Copy>(_: T) {}
fn not_copy(v: u8 | bool) { copy(v) } //~ ERROR E0277
fn not_clone(v: u8 | bool) -> u8 | bool { v.clone() } //~ ERROR E0599
fn inherent(v: u8 | u16) -> u32 { v.count_ones() } //~ ERROR E0599

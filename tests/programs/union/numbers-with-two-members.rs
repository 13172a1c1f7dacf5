//@ dialect: union
fn no_default() -> i32 | u8 { 1 } //~ ERROR one-place
fn floats() -> f32 | f64 { 1.0 } //~ ERROR one-place
fn nested() -> Option<u8> | Option<u16> { Some(1) } //~ ERROR one-place
fn nothing_inside() -> Option<u8> | Option<bool> { None } //~ ERROR one-place
fn no_number() -> bool | char { 1 } //~ ERROR E0308

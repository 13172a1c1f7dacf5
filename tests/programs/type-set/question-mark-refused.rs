//@ dialect: type-set
fn missing(r: Result<(), char>) -> Result<(), u8 | bool> { r?; Ok(()) } //~ ERROR E0277
fn no_none_error(o: Option<u8>) -> Result<u8, u8 | bool> { Ok(o?) } //~ ERROR E0277

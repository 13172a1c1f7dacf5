fn by_value<T>(_: &T) {}
fn a(s: &str) { by_value(s); } //~ ERROR E0277
fn b(_bytes: [u8]) {} //~ ERROR E0277
struct Middle { text: str, end: u8 } //~ ERROR E0277
fn c(_: Vec<str>) {} //~ ERROR E0277
trait Make { fn make() -> Option<Self>; } //~ ERROR E0277

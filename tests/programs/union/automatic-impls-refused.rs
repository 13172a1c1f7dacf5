//@ dialect: union
struct Plain;
impl Plain { fn size(&self) -> u8 { 0 } }
struct Fancy;
impl Fancy { fn size(&self) -> u8 { 1 } }
fn copy<T: Copy>(_: T) {}
fn walk<I: Iterator>(_: I) {}
fn one_lacks_it(v: u8 | String) { copy(v) } //~ ERROR E0277
fn inherent(v: Plain | Fancy) -> u8 { v.size() } //~ ERROR E0599
fn one_lacks_the_method(v: u8 | Plain) -> String { v.to_string() } //~ ERROR E0599
fn items_differ(v: std::ops::Range<u8> | std::ops::Range<u16>) { walk(v) } //~ ERROR E0277

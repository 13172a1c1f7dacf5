//@ dialect: union
//@ set: auto-impl=dispatchable
fn by_receiver(v: u8 | bool) -> String { v.clone().to_string() }
fn no_receiver() -> u8 | bool { Default::default() } //~ ERROR E0277
fn two_receivers(a: u8 | bool, b: u8 | bool) -> bool { a == b } //~ ERROR

use std::error::Debug; //~ ERROR E0432
use std::result::Iterator; //~ ERROR E0432
fn main() {}

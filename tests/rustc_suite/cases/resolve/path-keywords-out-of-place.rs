// `self`, `super` and `crate` only start a path, and never after a leading `::`.
mod shed { pub fn rake() {} }
use ::crate::shed as first; //~ ERROR E0433
use ::self::shed as second; //~ ERROR E0433
use shed::crate::shed as third; //~ ERROR E0433
use shed::super::shed as fourth; //~ ERROR E0433
pub(in Self) struct Hoe; //~ ERROR E0433
fn main() {
    ::crate::shed::rake(); //~ ERROR E0433
    shed::self::rake(); //~ ERROR E0433
}

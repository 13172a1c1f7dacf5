use std::primitive::bool as Flag;
use std::prelude::v1::*;
use std::{f64::EPSILON, i8::MAX};
use u8 as Byte;

struct Unit;
impl Unit {
    #[allow(self_constructor_from_outer_item)]
    fn make() -> Unit {
        fn inner() -> Unit { Self }
        inner()
    }
}

fn main() {
    extern crate alloc;
    use alloc::string::String as Text;
    let (byte, flag): (Byte, Flag) = (MAX as Byte, EPSILON > 0.0);
    Unit::make();
    println!("{byte} {flag} {:?} {}", Text::new(), cfg!(target_pointer_width = "64"));
}
//@ prints: 127 true "" true

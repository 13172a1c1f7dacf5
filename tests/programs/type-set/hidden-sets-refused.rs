//@ dialect: type-set
use std::fmt::Display;
fn one_lacks_it(flag: bool) -> impl Display { if flag { become 1u8 } else { become vec![1u8] } } //~ ERROR E0277
fn not_object_safe(flag: bool) -> impl Clone { if flag { become 1u8 } else { become true } } //~ ERROR E0277
fn without_become(flag: bool) -> impl Display { if flag { 1u8 } else { true } } //~ ERROR E0308
fn two(flag: bool) -> impl Display { if flag { become 1u8 } else { become true } }
fn stays_hidden() { match two(true) { _: u8 => {}, _ => {} } } //~ ERROR E0308

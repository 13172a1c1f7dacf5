//@ dialect: anon-enum
use std::fmt::Display;
fn without_conversion() { let _f = || -> enum impl Display { 1u8 }; } //~ ERROR E0308
fn lacks_the_trait() { let _f = || -> enum impl Display { vec![1u8] as enum }; } //~ ERROR E0277

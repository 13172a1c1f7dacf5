//@ dialect: anon-enum
fn drops_one(v: enum(u8, bool, char)) -> enum(u8, bool) { v as enum } //~ ERROR as-enum
fn two_places(v: enum(u8, bool)) -> enum(u8, u8, bool) { v as enum } //~ ERROR as-enum
fn nested_stranger(v: enum(u8, enum(bool, char))) -> enum(u8, bool) { v as enum } //~ ERROR as-enum
fn does_not_nest(v: enum(u8, bool)) -> enum(u8, enum(bool, char)) { v as enum } //~ ERROR as-enum
fn order_counts(v: enum(u8, bool)) -> enum(bool, u8) { v } //~ ERROR E0308
fn question_mark(r: Result<(), char>) -> Result<(), enum(u8, bool)> { r?; Ok(()) } //~ ERROR E0277
fn no_traits(v: enum(u8, bool)) { println!("{}", v) } //~ ERROR E0277

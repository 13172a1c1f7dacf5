//@ dialect: type-set
struct Dot;
fn stranger(v: u8 | bool) { match v { _: char => {}, _ => {} } } //~ ERROR E0308
fn partly(v: u8 | bool) { match v { _: u8 | char => {}, _ => {} } } //~ ERROR E0308
fn not_before_substitution<T>(v: T | bool) { match v { _: u8 => {}, _ => {} } } //~ ERROR E0308
fn unit_stranger(v: u8 | bool) { match v { Dot => {}, _ => {} } } //~ ERROR E0308
fn two_members(v: u8 | u16) { match v { 1 => {}, _ => {} } } //~ ERROR bare-arm
fn member_left_out(v: u8 | bool | ()) { match v { _: u8 | bool => {} } } //~ ERROR E0004
fn value_left_out(v: u8 | bool) { match v { _: u8 => {}, true: bool => {} } } //~ ERROR E0004
fn parameter_left_out<T, U>(v: T | U) { match v { _: T => {} } } //~ ERROR E0004

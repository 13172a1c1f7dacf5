//@ dialect: anon-enum
use std::fmt::Display;
fn two(flag: bool) -> enum impl Display { if flag { 1u8 as enum } else { 'c' as enum } }
fn lacks_the_trait() -> enum impl Display { vec![1u8] as enum } //~ ERROR E0277
fn without_conversion() -> enum impl Display { 1u8 } //~ ERROR E0308
fn not_dispatchable() -> enum impl Default { 1u8 as enum } //~ ERROR E0277
fn items_differ(flag: bool) -> enum impl Iterator { if flag { (0..1u8) as enum } else { "a".chars() as enum } } //~ ERROR E0277
fn one_left_out() { match two(true) { _: u8 => {} } } //~ ERROR E0004
fn never_given() { match two(true) { _: bool => {}, _ => {} } } //~ ERROR E0308
fn no_indexes() { match two(true) { enum.0(_) => {}, _ => {} } } //~ ERROR index-arm
fn too_narrow() -> enum(u8, bool) { two(true) as enum } //~ ERROR as-enum
fn holds_itself(n: u8) -> enum impl Sized { if n == 0 { 0u8 as enum } else { (holds_itself(n - 1),) as enum } } //~ ERROR E0720

//@ dialect: anon-enum
// What comes out of an `enum impl Trait` lives no longer than what the enum captures.
use std::fmt::Debug;

fn label<'t>(text: &'t str) -> enum impl Debug + 't {
    if text.is_empty() { 0u8 as enum } else { text as enum }
}

fn matched<'t>(text: &'t str) -> &'t str {
    match label(text) { found: &str => found, _ => "" }
}
fn lengthened<'t>(text: &'t str) -> &'static str {
    match label(text) { found: &str => found, _ => "" } //~ ERROR
}
fn converted<'t>(text: &'t str) -> enum(&'t str, u8) {
    label(text) as enum
}
fn converted_for_good<'t>(text: &'t str) -> enum(&'static str, u8) {
    label(text) as enum //~ ERROR
}

use std::fmt::Display;
fn two(c: bool) -> impl Display {
    if c { return 1u8; }
    'c' //~ ERROR E0308
}
fn unmet() -> impl Display { vec![1u8] } //~ ERROR E0277
fn item() -> impl Iterator<Item = char> { 0u8..2 } //~ ERROR E0271

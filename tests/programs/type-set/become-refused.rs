//@ dialect: type-set
fn stranger() -> u8 | char { become true } //~ ERROR E0308
fn narrower(v: u8 | char) -> u8 { become v } //~ ERROR E0308
fn implicit(v: u8 | char) -> u8 | char | bool { v } //~ ERROR E0308
fn inside(all: Vec<u8>) -> Vec<u8 | char> { become all } //~ ERROR E0308
fn borrowed(n: &u8) -> &(u8 | char) { become n } //~ ERROR E0308
fn ambiguous() -> i32 | u8 { become 1 } //~ ERROR one-place
fn no_target() { let _v = become 1u8; } //~ ERROR E0282
fn cast(n: u8) { let _v = n as (u8 | char); } //~ ERROR E0605

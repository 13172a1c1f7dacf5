//@ dialect: union
fn stranger() -> u8 | char { true } //~ ERROR E0308
fn narrower(v: u8 | char) -> u8 { v } //~ ERROR E0308
fn shifted(v: u8 | char) -> u8 | bool { v } //~ ERROR E0308
fn borrowed(n: &u8) -> &(u8 | char) { n } //~ ERROR E0308
fn inside(all: Vec<u8>) -> Vec<u8 | char> { all } //~ ERROR E0308
fn wrapped(one: Option<u8>) -> Option<u8 | char> { one } //~ ERROR E0308
fn undeclared(flag: bool) { let _either = if flag { 1u8 } else { 'c' }; } //~ ERROR E0308
fn overlapping(flag: bool, a: u8 | char, b: u8 | bool) { let _either = if flag { a } else { b }; } //~ ERROR E0308

// A malformed literal or format does not hide the errors in other items.
fn suffix() -> u8 { 1u7 } //~ ERROR
fn escape() -> &'static str { "\q" } //~ ERROR
fn template(n: u8) { println!(n); } //~ ERROR
fn later() -> u8 { "text" } //~ ERROR E0308

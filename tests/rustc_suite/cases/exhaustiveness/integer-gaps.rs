fn a(n: u8) { match n { 0..=99 | 101..=255 => {} } } //~ ERROR E0004
fn b(n: i8) { match n { -127..=127 => {} } } //~ ERROR E0004
fn c(n: usize) { match n { 0..=usize::MAX => {} } } //~ ERROR E0004
fn d(c: char) { match c { 'a'..='z' => {} } } //~ ERROR E0004
fn e(s: &str) { match s { "" => {} } } //~ ERROR E0004

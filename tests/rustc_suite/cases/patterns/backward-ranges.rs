fn inclusive(n: u8) { if let 9..=3 = n {} } //~ ERROR E0030
fn empty(n: u8) { if let 4..4 = n {} } //~ ERROR E0579
fn letters(c: char) { if let 'z'..='a' = c {} } //~ ERROR E0030
fn words(s: &str) { if let "a"..="m" = s {} } //~ ERROR E0029
fn main() {}

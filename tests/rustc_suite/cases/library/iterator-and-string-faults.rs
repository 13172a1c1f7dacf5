fn a(v: Vec<u8>) { v.map(|n| n); } //~ ERROR E0599
fn b(v: Vec<u8>) -> Vec<u8> { v.iter().collect() } //~ ERROR E0277
fn c(v: Vec<u8>) -> u32 { v.into_iter().sum() } //~ ERROR E0277
fn d(s: &str) { s[0]; } //~ ERROR E0277
fn e(s: &str) { s + "x"; } //~ ERROR E0369
fn f(mut v: Vec<f64>) { v.sort(); } //~ ERROR E0277
fn g(n: u32) -> u8 { n.into() } //~ ERROR E0277

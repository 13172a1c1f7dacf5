fn a() -> u8 { loop { break 'c'; } } //~ ERROR E0308
fn b() -> u8 { loop { break; } } //~ ERROR E0308
fn c() -> u8 { while true { return 1; } } //~ ERROR E0308
fn d() { for _ in 5 {} } //~ ERROR E0277
fn e() { for n in 0..2 { n } } //~ ERROR E0308
fn f() { for _ in "text" {} } //~ ERROR E0277

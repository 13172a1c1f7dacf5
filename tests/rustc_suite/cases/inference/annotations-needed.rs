fn a() { let _v = Vec::new(); } //~ ERROR E0282
fn b() { let _n = None; } //~ ERROR E0282
fn c() { let _f = |x| x; } //~ ERROR E0282
fn d() { let x = Default::default(); x.0; } //~ ERROR E0282
fn e() { let _ = (0..3).collect(); } //~ ERROR E0283
fn f() { let _n = "1".parse().unwrap(); } //~ ERROR E0284

fn a() { break; } //~ ERROR E0268
fn b() { loop { let _f = || continue; } } //~ ERROR E0267
fn c() { loop { break 'gone; } } //~ ERROR E0426
fn d() { while true { break 1; } } //~ ERROR E0571
fn e() { 'block: { continue 'block; } } //~ ERROR E0696
fn f() { loop { 'inner: { break; } } } //~ ERROR E0695

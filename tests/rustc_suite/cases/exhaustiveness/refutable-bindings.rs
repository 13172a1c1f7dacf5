fn local(o: Option<u8>) { let Some(_n) = o; } //~ ERROR E0005
fn param((0, _n): (u8, u8)) {} //~ ERROR E0005
fn each(v: Vec<Option<u8>>) { for Some(_n) in v {} } //~ ERROR E0005
fn closure() { let _f = |[_a]: &[u8]| (); } //~ ERROR E0005
const TOP: u8 = 1;
fn constant() { let TOP = 2; } //~ ERROR E0005

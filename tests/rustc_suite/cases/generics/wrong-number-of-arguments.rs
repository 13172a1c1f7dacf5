struct Two<A, B>(A, B);
struct View<'a>(&'a u8);
fn one<T>() {}
fn a(_: Two<u8>) {} //~ ERROR E0107
fn b(_: Option<u8, u8>) {} //~ ERROR E0107
fn c(_: Vec) {} //~ ERROR E0107
fn d<'a>(_: View<'a, 'a>) {} //~ ERROR E0107
fn e() { one::<u8, u8>(); } //~ ERROR E0107
fn f(_: u8<u8>) {} //~ ERROR E0109
fn g<T: From>(_: T) {} //~ ERROR E0107

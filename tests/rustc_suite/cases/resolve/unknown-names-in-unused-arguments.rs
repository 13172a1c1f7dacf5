struct A<T>(T);
fn a(_: Missing<Other, 'x>) {} //~ ERROR E0261 E0425
fn b(_: A<u8, Gone>) {} //~ ERROR E0107 E0425
fn c(_: u8<Gone>) {} //~ ERROR E0109 E0425
fn d<T: Nope<Gone>>() {} //~ ERROR E0405 E0425
trait Tr {}
fn e<T: Tr::Inner>() {} //~ ERROR E0405

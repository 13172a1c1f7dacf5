use std::fmt::Debug;
struct Field { f: impl Debug } //~ ERROR E0562
fn local() { let _: impl Debug = 1; } //~ ERROR E0562
fn pointer(_: fn(impl Debug)) {} //~ ERROR E0562
fn nested(_: impl Into<impl Debug>) {} //~ ERROR E0666

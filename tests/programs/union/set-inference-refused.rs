//@ dialect: union
fn or_unit<T>(_: T | ()) {}
fn either<L, R>(_: L | R) {}
fn all<T>(_: Vec<T | ()>) {}
fn holds_the_member(v: i32 | ()) { or_unit(v) } //~ ERROR set-inference
fn two_unknowns() { either(1u8) } //~ ERROR set-inference
fn under_a_constructor(v: Vec<i32 | ()>) { all(v) } //~ ERROR set-inference
fn no_solution(v: Vec<i32 | bool>) { all(v) } //~ ERROR E0308

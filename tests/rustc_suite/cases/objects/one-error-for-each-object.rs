// A second trait hides a missing associated type, which hides an argument that defaults to `Self`.
use std::ops::{Div, Mul};
trait Near<T: ?Sized = Self> {}
fn both(_: &(dyn Mul + Div)) {} //~ ERROR E0225
fn open(_: &dyn Mul) {} //~ ERROR E0191
fn near(_: &dyn Near) {} //~ ERROR E0393
fn main() {}

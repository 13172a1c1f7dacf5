trait Generic { fn take<T>(&self, t: T); }
trait Returns { fn copy(&self) -> Self; }
trait Static { fn make(); }
trait Constant { const N: u8; }
trait Compares: PartialEq {}
fn a(_: &dyn Generic) {} //~ ERROR E0038
fn b(_: &dyn Returns) {} //~ ERROR E0038
fn c(_: Box<dyn Static>) {} //~ ERROR E0038
fn d(_: &dyn Constant) {} //~ ERROR E0038
fn e(_: &dyn Compares) {} //~ ERROR E0038
fn f(_: &dyn Clone) {} //~ ERROR E0038

struct Plain;
trait Make { fn make() {} }
impl Make for &Plain {}
fn shown(_: impl std::fmt::Display) {}
fn through_reference() { Plain::make(); } //~ ERROR E0277
fn nowhere() { u8::make(); } //~ ERROR E0599
fn miscounted() { shown::<u8>(Plain); } //~ ERROR E0107 E0277
fn unsized_result(f: fn() -> str) { f(); } //~ ERROR E0161
fn object_result() { || -> dyn Send { 1 }; } //~ ERROR E0746

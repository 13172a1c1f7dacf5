//@ dialect: union
//@ set: auto-impl=none
trait Name { fn name(&self) -> u8 { 0 } }
impl Name for u8 {}
impl Name for bool {}
fn sized<T>(_: T) {}
fn still_sized(v: u8 | bool) { sized(v) }
fn through_an_arm(v: Name | char) -> u8 { match v { n as Name + ? => n.name(), _ => 1 } }
fn not_forwarded(v: u8 | bool) -> u8 { v.name() } //~ ERROR E0599

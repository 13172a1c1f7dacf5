//@ dialect: union
trait Loud {}
struct Mute;
fn may_gain_the_impl(v: Mute | Loud) { match v { Mute => {}, _ as Loud => {} } } //~ ERROR E0004
fn parameters<L, R>(v: L | R) { match v { _ as L => {}, _ as R => {} } } //~ ERROR E0004
fn parameter_and_struct<T>(v: T | Mute) { match v { _ as T => {}, Mute => {} } } //~ ERROR E0004
fn may_coincide<T>(v: Vec<T> | Vec<u8>) { match v { _ as Vec<T> => {}, _ as Vec<u8> => {} } } //~ ERROR E0004
fn guarded(v: u8 | bool) { match v { n as u8 if n > 0 => {}, _ as bool => {} } } //~ ERROR E0004
fn in_a_let(v: u8 | bool) { let (_ as u8) = v; } //~ ERROR E0005

//@ dialect: union
trait Loud {}
trait Soft {}
fn after_a_guard(v: u8 | bool) -> bool { match v { n as u8 if n > 0 => true, rest => rest } } //~ ERROR E0308
fn other_variant(r: Result<u8 | bool, u8 | bool>) -> bool {
    match r { Ok(_ as u8) => true, Ok(flag) => flag, Err(rest) => rest } //~ ERROR E0308
}
fn overlap_is_left(v: Loud | Soft | u8) -> u8 {
    match v { _ as Loud => 0, _ as Soft => 1, rest => rest } //~ ERROR E0308
}

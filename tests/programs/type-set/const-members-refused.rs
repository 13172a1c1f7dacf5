//@ dialect: type-set
type Reply = bool | const 1u32 | const 2u32;
fn other_value() -> Reply { become 3u32 } //~ ERROR E0308
fn variable(n: u32) -> Reply { become n } //~ ERROR E0308
fn two_types() -> const 1u8 | const 1u32 { become 1 } //~ ERROR become-const
fn other_arm(r: Reply) { match r { 3: u32 => {}, _ => {} } } //~ ERROR E0308
fn whole_type(r: Reply) { match r { _: u32 => {}, _ => {} } } //~ ERROR E0308
fn one_left_out(r: Reply) { match r { _: bool => {}, 1: u32 => {} } } //~ ERROR E0004

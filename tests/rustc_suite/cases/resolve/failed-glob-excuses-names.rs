mod itself { pub use self::*; } //~ ERROR E0432
trait Tool { fn make(); }
mod of_a_trait { use crate::Tool::*; } //~ ERROR E0658
fn elsewhere() -> Unknown { unknown() }
fn typed() -> u8 { "still checked" } //~ ERROR E0308

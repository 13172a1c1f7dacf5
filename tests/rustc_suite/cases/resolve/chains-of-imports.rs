mod first { pub use crate::second::Lost; }
mod second { pub use nowhere::Lost; } //~ ERROR E0432
use first::Lost;
mod ring { pub use crate::round::Back; }
mod round { pub use crate::ring::Back; } //~ ERROR E0432
use super as above; //~ ERROR E0432
struct Holder;
impl Holder { fn inside() { use Self::inside; } } //~ ERROR E0432

mod left { pub fn pick() {} pub mod inner { pub fn run() {} } }
mod right { pub fn pick() {} }
mod both { pub use crate::left::*; pub use crate::right::*; }
mod inner { pub fn run() {} }
use both::pick; //~ ERROR E0659
fn used() { pick() } //~ ERROR E0659
fn hides_an_outer_name() {
    use left::*;
    use inner::run; //~ ERROR E0659
}

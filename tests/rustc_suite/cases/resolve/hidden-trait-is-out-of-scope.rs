mod tools { pub trait Twice { fn twice(&self) {} } impl Twice for u8 {} }
mod by_glob { use crate::tools::*; struct Twice; fn call() { 1u8.twice() } } //~ ERROR E0599
mod by_name { use crate::tools::Twice; fn call() { struct Twice; 1u8.twice() } }

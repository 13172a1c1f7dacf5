mod tools { pub fn saw() {} }
use tools::hammer; //~ ERROR E0432
use garage::car; //~ ERROR E0432
use tools::{saw, drill as bore}; //~ ERROR E0432
fn main() { saw(); hammer(); }

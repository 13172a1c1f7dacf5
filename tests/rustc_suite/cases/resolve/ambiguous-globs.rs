mod north { pub fn wind() {} }
mod south { pub fn wind() {} }
use north::*;
use south::*;
fn main() { wind(); } //~ ERROR E0659

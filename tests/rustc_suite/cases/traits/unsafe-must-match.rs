unsafe trait Trusted {}
trait Plain {}
impl Trusted for u8 {} //~ ERROR E0200
unsafe impl Plain for u8 {} //~ ERROR E0199
unsafe fn risky() {}
fn main() { risky(); } //~ ERROR E0133

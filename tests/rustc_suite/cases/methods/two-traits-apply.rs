trait Walk { fn go(&self) {} const PACE: u8 = 1; }
trait Swim { fn go(&self) {} const PACE: u8 = 2; }
struct Duck;
impl Walk for Duck {}
impl Swim for Duck {}
fn a() { Duck.go(); } //~ ERROR E0034
fn b() -> u8 { Duck::PACE } //~ ERROR E0034
fn c<T: Walk + Swim>(t: T) { T::go(&t); } //~ ERROR E0034

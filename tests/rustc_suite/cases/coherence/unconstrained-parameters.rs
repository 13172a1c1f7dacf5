struct Unit;
trait Yield { type Out; }
impl<T> Unit {} //~ ERROR E0207
impl<T> Yield for Unit { type Out = T; } //~ ERROR E0207
impl<'a> Yield for u8 { type Out = &'a u8; } //~ ERROR E0207
impl<const N: usize> Yield for u16 { type Out = (); } //~ ERROR E0207

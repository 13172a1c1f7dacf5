trait Next { type Out; }
impl Next for u8 { type Out = <u16 as Next>::Out; } //~ ERROR E0275
impl Next for u16 { type Out = <u8 as Next>::Out; } //~ ERROR E0275
trait Takes<T> { type Own; }
impl Takes<Self::Own> for u32 { type Own = u8; } //~ ERROR E0391

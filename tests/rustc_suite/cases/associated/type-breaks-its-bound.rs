trait Store { type Key: Copy; }
impl Store for u8 { type Key = String; } //~ ERROR E0277
impl<T> Store for Vec<T> { type Key = T; } //~ ERROR E0277
impl Store for u16 { type Key = str; } //~ ERROR E0277
fn key(_: <bool as Store>::Key) {} //~ ERROR E0277

struct Text(String);
impl Copy for Text {} //~ ERROR E0204
impl Copy for [Text] {} //~ ERROR E0117 E0206
impl Drop for u8 { fn drop(&mut self) {} } //~ ERROR E0117 E0120
unsafe impl Sync for Box<Text> {} //~ ERROR E0321
trait Named { fn name(); }
impl Named for u8 { fn name() {} }
impl Named for u8 { fn name() {} } //~ ERROR E0119
impl Named for u16 {}
impl Named for u32 { fn other() {} } //~ ERROR E0407
trait Sound { fn name(); }
impl Sound for u8 {} //~ ERROR E0046

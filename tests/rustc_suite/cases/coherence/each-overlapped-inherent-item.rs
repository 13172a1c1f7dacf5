struct Slot<T>(T);
impl Slot<u8> { fn fill() {} } //~ ERROR E0592
impl Slot<u16> { fn fill() {} } //~ ERROR E0592
impl<T> Slot<T> { fn fill() {} }

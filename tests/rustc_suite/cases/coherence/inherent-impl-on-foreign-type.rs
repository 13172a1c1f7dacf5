impl Vec<u8> { fn a() {} } //~ ERROR E0116
impl u8 { fn b() {} } //~ ERROR E0390
impl<T> T { fn c() {} } //~ ERROR E0118
type Text = String;
impl Text {} //~ ERROR E0116

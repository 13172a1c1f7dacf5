enum Clash { A = 1, B = 0, C } //~ ERROR E0081
#[repr(u8)]
enum Full { Last = 255, Past } //~ ERROR E0370
enum Typed { A = 1u8 } //~ ERROR E0308
enum Mixed { A(u8) = 1, B } //~ ERROR E0732

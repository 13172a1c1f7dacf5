struct Key;
enum Key {} //~ ERROR E0428
fn turn() {}
fn turn() {} //~ ERROR E0428
enum Side { Left, Left } //~ ERROR E0428
struct Lock { pin: u8, pin: u8 } //~ ERROR E0124
fn twice<T, T>() {} //~ ERROR E0403

//@ dialect: union
trait Name {}
struct Cat;
struct Dog;
struct Emu;
impl Cat | Dog { fn pet(&self) {} } //~ ERROR E0118
impl Name for Cat | Dog {}
impl Name for Dog | Cat {} //~ ERROR E0119
impl Name for Vec<Emu> {}
impl<T> Name for Vec<T> | Vec<Emu> {} //~ ERROR E0119
impl Clone for u8 | String { fn clone(&self) -> Self { 0u8 } } //~ ERROR E0117

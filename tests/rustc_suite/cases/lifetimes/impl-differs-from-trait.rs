trait Early { fn get<'a, 'b: 'a>(a: &'a u8, b: &'b u8); }
impl Early for () { fn get<'a, 'b>(a: &'a u8, b: &'b u8) {} } //~ ERROR E0195
trait Keep { fn keep(a: &u8); }
impl Keep for () { fn keep(a: &'static u8) {} } //~ ERROR E0308
fn main() {}

struct Bytes<'a>(&'a u8);
impl<'a> Iterator for Bytes<'a> { type Item = &'a u8; fn next(&mut self) -> Option<&u8> { None } } //~ ERROR
trait Label { const TEXT: &'static str; }
impl<'a> Label for Bytes<'a> { const TEXT: &'a str = ""; } //~ ERROR E0308
trait Lasting: 'static {}
impl<'a> Lasting for Bytes<'a> {} //~ ERROR E0478 E0803
struct Pair<'a, 'b>(&'a u8, &'b u8);
impl<'a, 'b> Pair<'a, 'b> { fn swapped(self: Pair<'b, 'a>) {} } //~ ERROR E0308

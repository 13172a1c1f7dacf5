fn swap<'a, 'b>(a: &'a u8, _: &'b u8) -> &'b u8 { a } //~ ERROR
fn forever<'a>(a: &'a u8) -> &'static u8 { a } //~ ERROR
fn elided<'a>(_: &'a u8, b: &u8) -> &'a u8 { b } //~ ERROR E0621
fn store<'a, 'b>(v: &mut Vec<&'a u8>, b: &'b u8) { v.push(b); } //~ ERROR
fn keep(_: &'static u8) {}
fn escape(a: &u8) { keep(a); } //~ ERROR E0521

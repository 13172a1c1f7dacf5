struct Sink<'a>(fn(&'a u8));
fn mutable<'a, 'r>(r: &'r mut &'static u8) -> &'r mut &'a u8 { r } //~ ERROR
fn contra<'a>(s: Sink<'static>) -> Sink<'a> { s } //~ ERROR
fn allowed<'a>(s: Sink<'a>) -> Sink<'static> { s }
fn main() {}

//@ dialect: variant-infer
enum Msg { Quit, Key(u8) }
trait Reset { fn reset(&mut self); }
impl Reset for Msg { fn reset(&mut self) { *self = Msg::Quit; } }
trait Touch { fn touch(&mut self) {} }
impl<T> Touch for T {}
fn inherent(mut some: Option<u8>::Some) { some.take(); } //~ ERROR mut-receiver
fn inherited(mut key: Msg::Key) { key.reset(); } //~ ERROR mut-receiver
fn blanket(mut key: Msg::Key) { key.touch(); }

//@ dialect: variant-infer
//@ set: variant-inference=annotated-only
enum Msg { Quit, Key(u8) }
fn need(_: Msg::Key) {}
fn through_a_variable() { let key = Msg::Key(1); need(key); } //~ ERROR E0308
fn field() { Msg::Key(1).0; } //~ ERROR E0609
fn field_of_a_binding(msg: Msg) { if let key @ Msg::Key(_) = msg { key.0; } } //~ ERROR E0609
fn reassigned(msg: Msg) { if let mut key @ Msg::Key(_) = msg { key = Msg::Quit; need(key); } } //~ ERROR E0308
fn alternatives(msg: Msg) { if let key @ Msg::Key(_) | key @ Msg::Quit = msg { need(key); } } //~ ERROR E0308

//@ dialect: variant-infer
enum Msg { Quit, Key(u8) }
fn coerced(msg: Msg) { let _: Msg::Key = msg; } //~ ERROR E0308
fn cast(msg: Msg) { msg as Msg::Key; } //~ ERROR E0605
fn sideways(quit: Msg::Quit) { quit as Msg::Key; } //~ ERROR E0605
fn inside(keys: Option<Msg::Key>) -> Option<Msg> { keys } //~ ERROR E0308
fn borrowed(key: &mut Msg::Key) -> &mut Msg { key } //~ ERROR E0308
fn function(make: fn() -> Msg::Key) -> fn() -> Msg { make } //~ ERROR E0308
fn declared(key: Msg::Key) { let mut copy = key; copy = Msg::Quit; } //~ ERROR E0308
fn result_argument() { Msg::Key::<Msg>(1); } //~ ERROR E0107

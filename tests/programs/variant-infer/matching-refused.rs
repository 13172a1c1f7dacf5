//@ dialect: variant-infer
enum Msg { Quit, Key(u8) }
fn own_cases(key: Msg::Key) { match key { Msg::Key(0) => {} Msg::Quit => {} } } //~ ERROR E0004
fn another(key: Msg::Key) { let Msg::Quit = key; } //~ ERROR E0005
fn still_checked(key: Msg::Key) -> u8 { match key { Msg::Key(n) => n, Msg::Quit => "no" } } //~ ERROR E0308
#[deny(unreachable_patterns)]
fn warned(key: Msg::Key) { match key { Msg::Key(_) => {} Msg::Quit => {} } } //~ ERROR

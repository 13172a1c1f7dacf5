//@ dialect: variant-infer
enum Msg { Quit, Key(u8) }
fn pass(msg: Msg) -> Msg { msg }
fn annotated() { let msg: Msg = Msg::Key(1); let Msg::Key(_) = msg; } //~ ERROR E0005
fn cast(key: Msg::Key) { let Msg::Key(_) = key as Msg; } //~ ERROR E0005
fn called(key: Msg::Key) { let Msg::Key(_) = pass(key); } //~ ERROR E0005
fn joined(c: bool) { let Msg::Key(_) = if c { Msg::Key(1) } else { Msg::Quit }; } //~ ERROR E0005
fn reassigned() -> u8 {
    let mut msg = Msg::Key(1);
    let code = msg.0; //~ ERROR E0609
    msg = Msg::Quit;
    code
}

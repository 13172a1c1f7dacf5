//@ dialect: variant-infer
//@ set: variant-inference=enum-fallback
enum Msg { Quit, Key(u8) }
fn need(_: Msg::Key) {}
fn needed(msg: Msg) {
    let key = Msg::Key(1);
    need(key);
    if let key @ Msg::Key(_) = msg { key.0; }
}
fn not_needed() { let key = Msg::Key(1); let Msg::Key(_) = key; } //~ ERROR E0005

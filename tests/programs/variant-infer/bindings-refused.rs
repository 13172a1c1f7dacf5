//@ dialect: variant-infer
enum Msg { Quit, Key(u8), Code(u8) }
fn two_variants(msg: Msg) { if let any @ (Msg::Key(_) | Msg::Code(_)) = msg { any.0; } } //~ ERROR E0609
fn no_variant(msg: Msg) { let any @ _ = msg; any.0; } //~ ERROR E0609
fn not_the_scrutinee(msg: Msg) { if let Msg::Key(_) = msg { msg.0; } } //~ ERROR E0609
fn wrong_variant(msg: Msg) { if let key @ Msg::Key(_) = msg { let _: Msg::Code = key; } } //~ ERROR E0308

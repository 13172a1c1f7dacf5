//@ dialect: variant-infer
//@ set: variant-inference=at-binding
enum Msg { Quit, Key(u8) }
fn show(_: &Msg) {}
fn accepted(c: bool) {
    let Msg::Key(_) = Msg::Key(1);
    let mut joined = if c { Msg::Key(1) } else { Msg::Quit };
    joined = Msg::Quit;
    show(&Msg::Quit);
    let _: fn(u8) -> Msg = Msg::Key;
}
fn pushed() { let mut all = vec![Msg::Quit]; all.push(Msg::Key(1)); } //~ ERROR E0308
fn borrowed() { let quit = Msg::Quit; show(&quit); } //~ ERROR E0308
fn taken() { let mut some = Some(1); some.take(); } //~ ERROR mut-receiver

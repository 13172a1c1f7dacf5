//@ dialect: variant-infer
//@ outcome: stuck
enum Msg { Quit, Key(u8) }
trait Reset { fn reset(&mut self); }
impl Reset for Msg { fn reset(&mut self) { *self = Msg::Quit; } }
fn reset<T: Reset>(value: &mut T) { value.reset(); }
fn main() {
    let mut key: Msg::Key = Msg::Key(1);
    reset(&mut key);
    println!("{}", key.0);
}

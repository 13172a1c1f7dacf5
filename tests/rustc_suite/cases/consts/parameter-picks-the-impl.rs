struct Switch<const ON: bool>;
trait State { fn state() -> &'static str; }
impl State for Switch<true> { fn state() -> &'static str { "on" } }
impl State for Switch<false> { fn state() -> &'static str { "off" } }
fn tag<const C: char, const D: i8>() -> String { format!("{C}{D}") }
fn main() { println!("{} {} {}", Switch::<true>::state(), Switch::<{ 1 > 2 }>::state(), tag::<'x', -3>()); }
//@ prints: on off x-3

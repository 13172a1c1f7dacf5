use std::fmt::{self, Debug, Display, Formatter, Write};
struct Cents(u32);
impl Display for Cents { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { write!(f, "{}.{:02}", self.0 / 100, self.0 % 100) } }
impl Debug for Cents { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("Cents").field("n", &self.0).finish() } }
fn main() {
    let mut out = String::new();
    writeln!(out, "[{:>8}] [{:>8}]", Cents(105), Cents(105).to_string()).unwrap();
    print!("{out}{:?}\n", vec![Cents(1)]);
}
//@ prints: [1.05] [    1.05]
//@ prints: [Cents { n: 1 }]

//@ dialect: union
//@ set: foreign-trait-arms=allow
//@ prints: BOOM quiet
trait Loud { fn noise(&self) -> &'static str; }
struct Drum;
struct Mute;
impl Loud for Drum { fn noise(&self) -> &'static str { "BOOM" } }
fn hear(v: Drum | Mute) -> &'static str { match v { l as Loud + ? => l.noise(), _ => "quiet" } }
fn main() { println!("{} {}", hear(Drum), hear(Mute)); }

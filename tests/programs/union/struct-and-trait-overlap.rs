//@ dialect: union
//@ prints: plain 1
//@ prints: loud 2 BOOM
//@ prints: stranger TING
trait Loud { fn noise(&self) -> &'static str; }
struct Mute { id: u8 }
struct Drum { id: u8 }
struct Bell;
impl Mute { fn id(&self) -> u8 { self.id } }
impl Loud for Drum { fn noise(&self) -> &'static str { "BOOM" } }
impl Loud for Bell { fn noise(&self) -> &'static str { "TING" } }
fn keep(_: Mute) {}
fn play(v: Mute | Drum | Loud) {
    match v {
        m as Mute => println!("plain {}", m.id),
        m as Mute + Loud => { println!("{} {} {}", m.id, m.id(), m.noise()); keep(m) }
        d as Drum + Loud => println!("loud {} {}", d.id, d.noise()),
        l as Loud => println!("stranger {}", l.noise()),
    }
}
fn main() { play(Mute { id: 1 }); play(Drum { id: 2 }); play(Bell); }

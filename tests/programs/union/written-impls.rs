//@ dialect: union
//@ prints: in out in and out pair
trait Enter { fn hello(&self) -> &'static str { "in" } }
trait Leave { fn bye(&self) -> &'static str { "out" } }
trait Talk { fn talk(&self) -> String; }
struct Guest;
struct Host;
struct Door;
impl Enter for Guest {}
impl Leave for Host {}
impl Enter for Door {}
impl Leave for Door {}
impl Talk for Enter | Leave {
    fn talk(&self) -> String {
        match *self {
            ref e as Enter => e.hello().to_string(),
            ref l as Leave => l.bye().to_string(),
            ref both as Enter + Leave => format!("{} and {}", both.hello(), both.bye()),
        }
    }
}
impl Talk for u8 | bool { fn talk(&self) -> String { "pair".to_string() } }
fn say(v: Leave | Enter) -> String { v.talk() }
fn main() { println!("{} {} {} {}", say(Guest), say(Host), say(Door), (true as (bool | u8)).talk()); }

struct Pair { left u8, right: u8 }; //~ ERROR
enum Mode { Fast Slow } //~ ERROR
trait Shape { fn sides(u8); fn name(); } //~ ERROR
impl Shape for u8 { //~ ERROR E0046
    fn sides(n: u8) {}
    let misplaced = 1; //~ ERROR
    fn name() {}
}
fn loop(): u8 { 1 } //~ ERROR
fn detached(&self) {} //~ ERROR
fn sized<const N>(text: &mut 'static str) {} //~ ERROR
pub(everyone) fn shown {} //~ ERROR E0704

fn main() {
    let pair = Pair { left: 1, right: 2 };
    let mode = Mode::Slow;
    let checked: u8 = shown(); //~ ERROR E0308
}

enum Step { Stay, Move(i32, i32) }
type Alias = Step;
impl Step {
    fn rise(&self) -> i32 { match *self { Self::Stay {} => 0, Alias::Move { 1: y, .. } => y } }
}
fn main() { println!("{} {}", Step::Stay {}.rise(), Step::Move { 1: 5, 0: 2 }.rise()); }
//@ prints: 0 5

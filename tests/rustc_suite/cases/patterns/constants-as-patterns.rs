#[derive(PartialEq, Eq)]
struct Spot(i8, i8);
impl Spot { const HOME: Spot = Spot(0, 0); }
const LOW: i8 = -5;
const WORD: &str = "go";
fn main() {
    for s in [Spot(0, 0), Spot(-3, 1), Spot(i8::MAX, 0)] {
        println!("{}", match s { Spot::HOME => 0, Spot(LOW..=-1, _) => 1, Spot(i8::MAX, _) => 2, _ => 3 });
    }
    println!("{} {}", matches!("go", WORD), matches!(2.5, 1.0..=3.0));
}
//@ prints: 0
//@ prints: 1
//@ prints: 2
//@ prints: true true

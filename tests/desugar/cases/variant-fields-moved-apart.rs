//@ dialect: variant-infer
#[derive(Debug)]
struct Loud(u8);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
#[derive(Debug)]
enum Pair { Both(Loud, Loud), Nested((Loud, Loud)), Neither }
struct Holder { pair: Pair::Both }
fn make() -> Pair::Both { Pair::Both(Loud(1), Loud(2)) }
fn refilled(mut pair: Pair::Both) -> Pair { drop(pair.0); pair.0 = Loud(3); pair }
fn shown_first(pair: Pair::Both) {
    let _between = Loud(4);
    println!("{:?}", pair);
    drop(pair.0);
    println!("{:?}", pair.1);
}
fn shown_again(mut pair: Pair::Both) {
    for _ in 0..2 { let left = pair.0; pair.0 = left; }
    println!("{:?}", pair);
}
fn in_a_struct(holder: Holder) { drop(holder.pair.1); drop(holder.pair.0); }
fn part_of_a_field(pair: Pair::Nested) { drop((pair.0).1); println!("the other is left"); }
fn captured(pair: Pair::Both) { drop(move || println!("{:?}", pair.1)); println!("the other is left"); }
fn by_patterns(pair: Pair::Both) { let Pair::Both(_left, _) = pair; let Pair::Both(_, _right) = pair; }
fn main() {
    refilled(make());
    shown_first(make());
    shown_again(make());
    in_a_struct(Holder { pair: make() });
    part_of_a_field(Pair::Nested((Loud(5), Loud(6))));
    captured(make());
    by_patterns(make());
    let kept = &make().1;
    println!("{:?}", kept);
}
//@ prints: drop 1
//@ prints: drop 3
//@ prints: drop 2
//@ prints: Both(Loud(1), Loud(2))
//@ prints: drop 1
//@ prints: Loud(2)
//@ prints: drop 4
//@ prints: drop 2
//@ prints: Both(Loud(1), Loud(2))
//@ prints: drop 1
//@ prints: drop 2
//@ prints: drop 2
//@ prints: drop 1
//@ prints: drop 6
//@ prints: the other is left
//@ prints: drop 5
//@ prints: drop 2
//@ prints: the other is left
//@ prints: drop 1
//@ prints: drop 2
//@ prints: drop 1
//@ prints: Loud(2)
//@ prints: drop 1
//@ prints: drop 2

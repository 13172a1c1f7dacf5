struct Metres(u8);
trait Unit { type Is; }
impl Unit for () { type Is = Metres; }

trait Zero { fn zero() -> Self; }
impl Zero for <() as Unit>::Is {
    fn zero() -> Self { Self(0) }
}

fn main() { println!("{}", Metres::zero().0); }
//@ prints: 0

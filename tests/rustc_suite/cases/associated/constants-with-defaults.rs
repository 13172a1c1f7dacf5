trait Poly { const SIDES: u32; const ANGLES: u32 = (Self::SIDES - 2) * 180; }
struct Tri;
struct Odd;
impl Poly for Tri { const SIDES: u32 = 3; }
impl Poly for Odd { const SIDES: u32 = 0; const ANGLES: u32 = 1; }
impl Tri { const SIDES: u32 = 33; }
fn angles<P: Poly>() -> u32 { P::ANGLES }
fn main() { println!("{} {} {} {}", angles::<Tri>(), angles::<Odd>(), Tri::SIDES, <Tri as Poly>::SIDES); }
//@ prints: 180 1 33 3

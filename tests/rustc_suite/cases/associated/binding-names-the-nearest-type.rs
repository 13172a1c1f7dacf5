// `Unit = bool` speaks of the bound's own associated type, which hides the supertrait's.
trait Coarse { type Unit; }
trait Fine: Coarse { type Unit; }
impl Coarse for u8 { type Unit = char; }
impl Fine for u8 { type Unit = bool; }
fn pick<T: Fine<Unit = bool>>(fine: <T as Fine>::Unit, _: <T as Coarse>::Unit) -> bool { fine }
fn main() {
    println!("{}", pick::<u8>(true, 'c'));
}
//@ prints: true

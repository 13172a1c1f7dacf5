trait Source { type Unit: Copy; }
trait Buffered: Source {}
trait Same { type It; }
impl<T> Same for T { type It = T; }
trait Paired { type Left: Same<It = Self::Right>; type Right; }

fn buffered<T: Buffered + ?Sized>() {}
fn paired<T: Paired + ?Sized>(_: &T) {}

fn inferred(good: &dyn Paired<Left = u8, Right = u8>, bad: &dyn Paired<Left = u8, Right = bool>) {
    paired(good);
    paired(bad); //~ ERROR E0271
}

trait Copying where Self::Held: Copy { type Held; }
impl Copying for u8 {
    type Held = String; //~ ERROR E0277
}

fn main() {
    buffered::<dyn Buffered<Unit = u8>>();
    buffered::<dyn Buffered<Unit = String>>(); //~ ERROR E0277
}

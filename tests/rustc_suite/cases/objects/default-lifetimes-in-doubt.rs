trait Left<'a>: 'a {}
trait Right<'b>: 'b {}
trait Both<'a, 'b>: Left<'a> + Right<'b> {}
struct Two<'a, 'b>(Box<dyn Both<'a, 'b>>); //~ ERROR E0227
struct Longer<'a, 'b>(Box<dyn Left<'a> + 'b>); //~ ERROR E0478
struct Twice<'a, 'b, T: ?Sized + 'a + 'b>(&'a T, &'b T);
type Unclear<'a, 'b> = Twice<'a, 'b, dyn Send>; //~ ERROR E0228
trait Keys: Iterator<Item = Self::Key> { type Key; }
fn forgotten(_: &dyn Keys<Key = u8>) {} //~ ERROR E0191

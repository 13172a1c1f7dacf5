fn with<'a>(_: &'a u8, _: impl for<'x> FnOnce(&'a &'x u8)) {}
fn keeps<'a>(anchor: &'a u8, mut kept: &'a u8) {
    with(anchor, |outer| kept = *outer);
}
trait Shape {}
fn shortened<'a>(shape: &'a mut (dyn Shape + 'static)) -> &'a mut (dyn Shape + 'a) { shape }
fn wrapped<'a>(shape: Option<&'a mut (dyn Shape + 'static)>) -> Option<&'a mut (dyn Shape + 'a)> {
    shape //~ ERROR
}
fn main() {}

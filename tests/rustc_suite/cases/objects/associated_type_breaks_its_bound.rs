// No impl stands behind an object, so the bounds on its associated types are checked where it is used.
trait Store {
    type Key: Copy;
}
fn open<S: Store + ?Sized>() {}
fn main() {
    open::<dyn Store<Key = u8>>();
    open::<dyn Store<Key = String>>(); //~ ERROR E0277
}

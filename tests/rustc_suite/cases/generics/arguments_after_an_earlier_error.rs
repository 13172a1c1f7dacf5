struct Pair<A = u8, B>(A, B); //~ ERROR
struct Cell<T>(T);
struct View<'a, T>(&'a T);
fn short(_: Pair<u8>) {}
fn none(_: Cell()) {} //~ ERROR E0107 E0214
fn one(_: Cell(u8)) {} //~ ERROR E0214
fn lifetimes() {
    View::<'static, 'static, bool>(&1); //~ ERROR E0107
}

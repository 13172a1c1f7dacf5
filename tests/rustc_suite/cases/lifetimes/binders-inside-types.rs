fn pass<T>(_: Option<T>) {}
fn for_any(_: impl Fn(&u8)) {}
fn one<'a>() -> fn(&'a u8) { |_| () }
fn lent(_: &u8) {}
trait Reads<'a> {}
fn reads_all<T: for<'a> Reads<'a>>() {}
fn reads_one<'a, T: Reads<'a>>() {
    reads_all::<T>(); //~ ERROR E0277
}
fn named<'a>(sink: Box<dyn Fn(&u8)>) -> Box<dyn Fn(&'a u8)> {
    for_any(|_: &'a u8| ()); //~ ERROR
    sink
}
fn chosen_too_early() {
    let _: fn(&u8) = one(); //~ ERROR E0308
}
fn main() {
    pass::<fn(&'static u8)>(None::<fn(&u8)>);
    pass::<fn(&u8)>(None::<fn(&'static u8)>); //~ ERROR E0308
    for_any(lent);
    for_any(drop); //~ ERROR
}

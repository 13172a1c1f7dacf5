const UNTYPED = 4; //~ ERROR
static EMPTY: u8; //~ ERROR
type Blank; //~ ERROR
struct Point { x: u8 }
fn equal<I: Iterator>() where I::Item = u8 {} //~ ERROR
fn bounded<F>() where F: for<'a: 'static> Fn(&'a u8) {} //~ ERROR
fn traitless(_: impl 'static) {} //~ ERROR
fn ranges(n: u8) {
    let _ = n..=; //~ ERROR E0586
    match n { 0..= => {} } //~ ERROR E0586
}
fn literal(p: Point) {
    match Point { x: 1, } { _ => {} } //~ ERROR
}
fn uses(_: Blank) -> bool {
    UNTYPED;
    true
}
fn independent() -> bool {
    'c' //~ ERROR E0308
}

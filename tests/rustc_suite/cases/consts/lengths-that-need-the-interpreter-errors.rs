fn at_run_time() -> usize { 1 }
const fn needed(count: Option<usize>) -> usize {
    match count { Some(n) => n, None => panic!("no count") }
}
fn refused<const N: usize>(n: usize) {
    let local = [0; match n { _ => 1 }]; //~ ERROR E0435
    let generic = [0; match N { _ => 1 }]; //~ ERROR
    let call = [0; match 1 { _ => at_run_time() }]; //~ ERROR E0015
    let mistyped = [0; ..3]; //~ ERROR E0308
}
fn panics() { let none = [0; needed(None)]; } //~ ERROR E0080
fn too_long() { let two: [u8; needed(Some(2))] = [1, 2, 3]; } //~ ERROR E0308
fn main() {}

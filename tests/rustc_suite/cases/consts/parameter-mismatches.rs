struct Grid<const N: usize>;
fn a() -> Grid<2> { Grid::<3> } //~ ERROR E0308
fn b<const N: usize>() -> [u8; N] { [0; 4] } //~ ERROR E0308
fn c(_: Grid<true>) {} //~ ERROR E0308
fn d(_: Grid<u8>) {} //~ ERROR E0747
fn e(_: Vec<3>) {} //~ ERROR E0747
fn f() { let _ = Grid; } //~ ERROR E0284

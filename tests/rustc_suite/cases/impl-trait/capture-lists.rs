fn fine<'a, T>(_: &'a T) -> impl Sized + use<'a, T> {}
fn function() -> impl Sized + use<function> {} //~ ERROR E0799
fn unknown() -> impl Sized + use<T> {} //~ ERROR E0800
fn left_out<T>() -> impl Sized + use<> {} //~ ERROR
fn twice<'a>() -> impl Sized + use<'a, 'a> {} //~ ERROR
fn forever() -> impl Sized + use<'static> {} //~ ERROR
fn argument(_: impl Sized + use<>) {} //~ ERROR
fn in_a_path(_: <impl Iterator as Iterator>::Item) {} //~ ERROR E0562

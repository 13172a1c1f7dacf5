struct Sorted<T: Ord>(T);
fn take<T>(_: Sorted<T>) {} //~ ERROR E0277
struct Outer<T>(Sorted<T>); //~ ERROR E0277
impl<T> Sorted<T> {} //~ ERROR E0277
fn float() { Sorted(1.5f32); } //~ ERROR E0277

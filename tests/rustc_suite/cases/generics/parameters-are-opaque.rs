fn swap<A, B>(a: A) -> B { a } //~ ERROR E0308
fn zero<T>() -> T { 0 } //~ ERROR E0308
fn copy<T>(t: T) -> T { t.clone() } //~ ERROR E0599
fn field<T>(t: T) { t.len; } //~ ERROR E0609
fn build<T>() -> T { T::new() } //~ ERROR E0599

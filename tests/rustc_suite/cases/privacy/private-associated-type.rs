mod store { trait Sealed { type Key; } pub trait Open: Sealed {} }
fn key<T: store::Open>(_: T::Key) {} //~ ERROR E0624

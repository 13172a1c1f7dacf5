trait Takes<T: ?Sized> {}
trait ByProjection: Takes<<Self as ByProjection>::Key> { type Key; }
fn first(_: &dyn ByProjection<Key = u8>) {} //~ ERROR E0038
trait ByClause where u8: Takes<Self> {}
impl<T: ?Sized> Takes<T> for u8 {}
fn second(_: &dyn ByClause) {} //~ ERROR E0038
trait ByPromise { type Key; type Lock: Takes<Self::Key>; }
fn third(_: &dyn ByPromise<Key = u8, Lock = u8>) {}
fn main() {}

type Loose<T: Copy> = Vec<T>;
pub fn strings() -> Loose<String> { Vec::new() }
pub struct Tail<T: ?Sized> { pub len: u8, pub rest: T }
pub fn len(t: &Tail<[u8]>) -> usize { t.rest.len() }
pub fn empty_bounds<'a:, T:>(_: &'a T) where T:, {}

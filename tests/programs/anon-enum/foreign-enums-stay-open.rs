//@ dialect: anon-enum
crate store {
    pub trait Fault {}
    pub struct Full;
    impl Fault for Full {}
    pub fn put() -> enum(Full, ..) impl Fault { Full as enum }
}
fn written() -> enum(store::Full, u8) { store::put() as enum } //~ ERROR as-enum
fn shown_is_not_all() { match store::put() { _: store::Full => {} } } //~ ERROR E0004

mod store {
    struct Secret;
    trait Hidden {}
    impl Hidden for u8 {}
    pub type Alias = Secret;
    pub struct Open { pub held: Secret }
    pub fn secret() -> Secret { Secret }
    pub fn object() -> Box<dyn Hidden> { Box::new(1u8) }
    pub fn opaque() -> impl Sized { Secret }
}
fn by_alias(_: store::Alias) {} //~ ERROR
fn by_result() { store::secret(); } //~ ERROR
fn by_field(open: store::Open) { let _ = open.held; } //~ ERROR
fn by_object() { store::object(); } //~ ERROR
fn stays_in() { store::opaque(); }

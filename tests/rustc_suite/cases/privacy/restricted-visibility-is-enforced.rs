mod a {
    pub mod b { pub(super) fn near() {} pub(self) fn own() {} }
    fn call() { b::near(); b::own(); } //~ ERROR E0603
    fn secret() {}
    pub use self::secret as open; //~ ERROR E0364
}
fn main() { a::b::near(); } //~ ERROR E0603

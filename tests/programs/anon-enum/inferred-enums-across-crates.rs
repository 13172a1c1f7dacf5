//@ dialect: anon-enum
//@ prints: full, code 2, code 1
crate store {
    pub trait Fault { fn code(&self) -> u8; }
    pub struct Full;
    pub struct Locked;
    impl Fault for Full { fn code(&self) -> u8 { 1 } }
    impl Fault for Locked { fn code(&self) -> u8 { 2 } }
    pub fn put(full: bool) -> enum(Full, ..) impl Fault { if full { Full as enum } else { Locked as enum } }
    pub fn is_full() -> bool { match put(true) { _: Full => true, _: Locked => false } }
}
use store::Fault;
fn forward() -> enum impl Fault { store::put(store::is_full()) as enum }
fn describe(full: bool) -> String {
    match store::put(full) { _: store::Full => "full".to_string(), e: impl Fault => format!("code {}", e.code()) }
}
fn main() { println!("{}, {}, code {}", describe(true), describe(false), forward().code()); }

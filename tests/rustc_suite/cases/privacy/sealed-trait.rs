mod api {
    mod sealed { pub trait Sealed { fn id(&self) -> u8 { 3 } } impl Sealed for bool {} }
    pub trait Flag: sealed::Sealed { fn show(&self) -> u8 { self.id() } }
    impl Flag for bool {}
}
fn main() { println!("{}", api::Flag::show(&true)); }
//@ prints: 3

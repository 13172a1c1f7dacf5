mod a {
    struct Secret { n: u8 }
    fn make() -> Secret { Secret { n: 5 } }
    pub mod b {
        pub(crate) fn read() -> u8 { super::make().n + c::deep() }
        mod c { pub(in crate::a) fn deep() -> u8 { 1 } }
    }
    pub enum Open { Field { n: u8 } }
}
fn main() { let a::Open::Field { n } = a::Open::Field { n: a::b::read() }; println!("{n}"); }
//@ prints: 6

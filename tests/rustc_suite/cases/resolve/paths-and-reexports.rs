mod outer {
    pub const N: u8 = 1;
    pub mod inner {
        pub fn sum() -> u8 { super::N + self::N + crate::N }
        const N: u8 = 10;
    }
    pub use self::inner::sum as total;
}
const N: u8 = 100;
use outer::{self as o, inner::{self, sum}};
fn main() { println!("{} {} {}", o::total(), inner::sum(), sum()); }
//@ prints: 111 111 111

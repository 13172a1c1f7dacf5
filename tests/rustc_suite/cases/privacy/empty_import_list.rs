mod garden {
    mod shed {}
    pub use self::shed::{};
}
fn main() {
    println!("nothing is exported");
}
//@ prints: nothing is exported

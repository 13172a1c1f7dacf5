use std::fmt::Debug;
fn absent() -> impl Debug {
    None //~ ERROR E0282
}
fn made() -> impl Debug {
    Default::default() //~ ERROR E0790
}
fn empty() -> impl Sized {
    Vec::new() //~ ERROR E0282
}

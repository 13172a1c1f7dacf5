use std::fmt::Debug;
fn rows(n: u8) -> impl Iterator<Item = impl Debug> + Clone { (0..n).map(|i| (i, i % 2 == 0)) }
fn down(n: u8) -> impl Debug { if n > 0 { down(n - 1); } n }
fn pair<T: Debug>(t: T) -> (impl Debug, Option<impl Debug>) { (t, Some('p')) }
fn main() { println!("{:?} {:?} {:?}", rows(2).clone().collect::<Vec<_>>(), [down(2), down(1)], pair("t")); }
//@ prints: [(0, true), (1, false)] [2, 1] ("t", Some('p'))

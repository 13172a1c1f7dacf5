use std::fmt::Debug;
fn widen<T>(t: T) -> i64 where i64: From<T> { i64::from(t) }
fn show<T>(t: T) where Option<T>: Debug { println!("{:?}", Some(t)); }
fn count<C>(c: &C) -> usize where for<'a> &'a C: IntoIterator { c.into_iter().count() }
fn main() { show(widen(3u8) + widen(-1i32)); show(count(&vec!['a', 'b'])); }
//@ prints: Some(2)
//@ prints: Some(2)

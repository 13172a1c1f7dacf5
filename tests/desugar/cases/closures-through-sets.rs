//@ dialect: type-set
use std::fmt::Debug;
fn total<I: Iterator<Item = u32>>(items: I | u32) -> u32 { match items { n: u32 => n, i: I => i.sum() } }
fn apply<T, F: Fn(T) -> T>(value: T | (), f: F) -> Option<T> { match value { t: T => Some(f(t)), () => None } }
fn first<I: Iterator>(mut items: I) -> I::Item | () { match items.next() { Some(x) => become x, None => become () } }
fn doubled(limit: u32) -> impl Iterator<Item = u32> { (0..limit).map(|n| n * 2) }
fn shown<T: Debug>(value: T, plain: bool) -> impl Debug { if plain { become 0u8 } else { become value } }
fn either(flag: bool) -> impl Iterator<Item = u32> {
    if flag { become doubled(2) } else { become (0..3).filter(|n| *n > 0) }
}
fn main() {
    println!("{}", total::<std::ops::Range<u32>>(become (0..4u32)));
    println!("{:?}", apply::<u8, _>(become 2u8, |n| n + 1));
    println!("{:?} {:?}", first(doubled(0)), first(vec![1u8].into_iter().map(|n| n + 1)));
    let local = String::from("s");
    println!("{:?} {:?}", shown(&local, false), shown(3u8, true));
    println!("{:?} {:?}", either(true).collect::<Vec<_>>(), either(false).last());
}
//@ prints: 6
//@ prints: Some(3)
//@ prints: () 2
//@ prints: "s" 0
//@ prints: [0, 2] Some(2)

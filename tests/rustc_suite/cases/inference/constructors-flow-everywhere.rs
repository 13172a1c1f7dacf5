use std::cmp::Ordering;
use std::fmt::Debug;
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Step { Stay, Go(u8) }
#[derive(Debug)]
enum List { End, Link(u8, Box<List>) }
#[derive(Debug)]
struct Wrapped(Step);
impl From<Step> for Wrapped { fn from(step: Step) -> Self { Wrapped(step) } }
impl std::ops::AddAssign<u8> for Step { fn add_assign(&mut self, n: u8) { *self = Step::Go(n) } }
fn both<T: Debug>(a: T, b: T) { println!("{:?} {:?}", a, b); }
fn either(c: bool) -> impl Debug { if c { return Step::Stay; } Step::Go(1) }
fn wrap() -> Result<(), Wrapped> { Err(Step::Stay)?; Ok(()) }
fn accumulate() {
    let mut best = None;
    for n in [3, 9, 4] { match best { Some(b) if b >= n => {} _ => best = Some(n) } }
    let mut list = List::End;
    for n in 0..2 { list = List::Link(n, Box::new(list)); }
    let folded = [1, 2].iter().fold(None, |seen, n| Some(seen.unwrap_or(0) + n));
    println!("{:?} {:?} {:?}", best, list, folded);
}
fn closures() {
    let halves: Vec<u8> = (0..4).filter_map(|n| if n % 2 == 0 { Some(n / 2) } else { None }).collect();
    let all: Option<Vec<u8>> = (0..2).map(Some).collect();
    let chained = Some(1).and_then(|n| Some(n + 1)).or(None).or_else(|| Some(0));
    let parse = |text: &str| { let n: u8 = text.parse().ok()?; Some(n) };
    let mut order = vec![2, 1];
    order.sort_by(|_, _| Ordering::Equal);
    println!("{:?} {:?} {:?} {:?} {:?}", halves, all, chained, parse("7"), order);
}
fn comparisons() {
    let stay = Step::Stay;
    both(stay, Step::Go(1));
    both(&stay, &Step::Go(1));
    both((Step::Stay, 1), (Step::Go(1), 1));
    assert_ne!(vec![Step::Stay], vec![Step::Go(1)]);
    assert_eq!(Some(Step::Stay), Some(stay));
    println!("{:?} {:?} {}", stay.max(Step::Go(2)), stay.cmp(&Step::Go(0)), [Step::Stay].contains(&Step::Go(0)));
}
fn places() {
    let (mut a, mut b) = (Step::Stay, Step::Go(1));
    std::mem::swap(&mut a, &mut b);
    let mut grid = [[None; 2]; 2];
    grid[0][1] = Some(a);
    let makers = [Step::Go, |_| Step::Stay];
    let wrapped: Wrapped = Step::Stay.into();
    let found = loop { if b == Step::Stay { break Ok(1); } break Err("no"); };
    let mut moving = Step::Stay;
    moving += 1;
    println!("{:?} {:?} {:?} {:?} {:?}", grid, makers[1](0), wrapped, found, moving);
}
fn main() {
    accumulate();
    closures();
    comparisons();
    places();
    println!("{:?} {:?} {}", either(true), wrap(), Some(1) == Default::default());
}
//@ prints: Some(9) Link(1, Link(0, End)) Some(3)
//@ prints: [0, 1] Some([0, 1]) Some(2) Some(7) [2, 1]
//@ prints: Stay Go(1)
//@ prints: Stay Go(1)
//@ prints: (Stay, 1) (Go(1), 1)
//@ prints: Go(2) Less false
//@ prints: [[None, Some(Go(1))], [None, None]] Stay Wrapped(Stay) Ok(1) Go(1)
//@ prints: Stay Err(Wrapped(Stay)) false

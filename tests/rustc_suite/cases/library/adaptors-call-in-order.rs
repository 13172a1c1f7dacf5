struct Fib(u64, u64);
impl Iterator for Fib { type Item = u64; fn next(&mut self) -> Option<u64> { *self = Fib(self.1, self.0 + self.1); Some(self.0) } }
fn main() {
    let seen: Vec<_> = (1..5).inspect(|n| print!("i{} ", n)).filter(|n| n % 2 == 0).map(|n| { print!("m{} ", n); n }).take(1).collect();
    println!("{:?}", seen);
    println!("{:?}", Fib(0, 1).skip_while(|n| *n < 3).step_by(2).zip("abc".chars().rev()).collect::<Vec<_>>());
    println!("{:?}", (1..=3).flat_map(|n| 0..n).rev().chain(std::iter::repeat(9).take(2)).enumerate().last());
    println!("{:?} {:?}", ["1", "x"].iter().map(|s| s.parse::<u8>()).collect::<Result<Vec<_>, _>>().is_err(), [Some(1), Some(2)].into_iter().sum::<Option<i32>>());
    let mut words = "a b  c".split(' ').peekable();
    while let Some(w) = words.next() { print!("{:?}{}", w, if words.peek().is_some() { "," } else { "\n" }); }
    let (even, odd): (Vec<u8>, Vec<u8>) = (0..6).partition(|n| n % 2 == 0);
    println!("{:?} {:?} {:?}", even, odd.iter().rev().skip(1).size_hint(), [3, 1, 3].iter().enumerate().max_by_key(|p| p.1));
    println!("{:?} {:?}", ('a'..='d').collect::<String>(), (0..10).step_by(4).rev().collect::<Vec<_>>());
    let mut it = [1, 2, 3, 4].iter();
    println!("{:?} {:?} {}", it.by_ref().take_while(|n| **n < 2).count(), it.next_back(), it.len());
    println!("{:?}", [[1, 2], [3, 4]].join(&0));
    let mut v = vec![3, 1, 2]; v.sort_by(|a, b| { print!("{}{} ", a, b); a.cmp(b) }); println!("{:?}", v);
    println!("{:?}", (0..3).map(|n| { print!("n{} ", n); n }).skip(1).nth(1));
}
//@ prints: i1 i2 m2 [2]
//@ prints: [(3, 'c'), (8, 'b'), (21, 'a')]
//@ prints: Some((7, 9))
//@ prints: true Some(3)
//@ prints: "a","b","","c"
//@ prints: [0, 2, 4] (2, Some(2)) Some((2, 3))
//@ prints: "abcd" [8, 4, 0]
//@ prints: 1 Some(4) 1
//@ prints: [1, 2, 0, 3, 4]
//@ prints: 13 23 21 [1, 2, 3]
//@ prints: n0 n1 n2 Some(2)

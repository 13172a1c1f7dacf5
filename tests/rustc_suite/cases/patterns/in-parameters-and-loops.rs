fn span(&(lo, hi): &(i32, i32), [scale, _]: [i32; 2]) -> i32 { (hi - lo) * scale }
fn either((Ok(n) | Err(n)): Result<u8, u8>) -> u8 { n }
fn main() {
    let mut stack = vec![(1, 'a'), (2, 'b')];
    for &(n, _) in &stack { println!("{}", span(&(0, n), [3, 0])); }
    while let Some((_, c @ 'b'..='z')) = stack.pop() { println!("{c}"); }
    println!("{} {}", either(Err(4)), stack.len());
}
//@ prints: 3
//@ prints: 6
//@ prints: b
//@ prints: 4 0

struct Ring<T, const N: usize = 2>([T; N]);
impl<T: Copy, const N: usize> Ring<T, N> {
    const LEN: usize = N;
    fn at(&self, i: usize) -> T { self.0[i % Self::LEN] }
}
fn fill<const N: usize>() -> [usize; N] { [N; N] }
fn main() {
    let two: Ring<char> = Ring(['a', 'b']);
    let three: [_; 3] = fill();
    println!("{} {} {:?}", two.at(5), Ring(three).at(7), fill::<{ 1 + 1 }>());
}
//@ prints: b 3 [2, 2]

const fn before(n: usize) -> usize {
    n - 1
}
type Empty = [u8; before(0)];
struct Limit;
impl Limit { const PAST: u8 = 255 + 1; } //~ ERROR

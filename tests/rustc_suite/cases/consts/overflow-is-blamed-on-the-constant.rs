const fn before(n: usize) -> usize {
    n - 1
}
struct Empty([u8; before(0)]); //~ ERROR E0080
struct Limit;
impl Limit { const PAST: u8 = 255 + 1; } //~ ERROR

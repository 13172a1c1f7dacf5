struct Noisy(u8);
impl Drop for Noisy {
    fn drop(&mut self) { println!("{}", self.0); }
}

fn middle([_, _, kept, _, _]: [Noisy; 5]) {}

fn main() {
    middle([Noisy(0), Noisy(1), Noisy(2), Noisy(3), Noisy(4)]);
    let (first, second);
    second = Noisy(6);
    first = Noisy(5);
}
//@ prints: 2
//@ prints: 3
//@ prints: 4
//@ prints: 0
//@ prints: 1
//@ prints: 6
//@ prints: 5

struct Task { run: fn(u8) -> u8 }
impl Task { fn run(&self, n: u8) -> u8 { (self.run)(n) + 100 } }
trait Ends { fn ends(&self) -> u8; }
impl Ends for [u8] { fn ends(&self) -> u8 { self[0] + self[self.len() - 1] } }
fn main() {
    let t = Task { run: |n| n * 2 };
    println!("{} {} {} {}", t.run(1), (t.run)(1), Task::run(&t, 2), Box::new([1u8, 2, 3]).ends());
}
//@ prints: 102 2 104 4

//@ dialect: variant-cast
//@ set: mut-receiver=in-place
//@ prints: 2
enum Job { Idle, Running(u8) }
impl Job { fn advance(&mut self) { if let Job::Running(n) = self { *n += 1; } } }
fn main() {
    let mut job = Job::Running(1);
    job.advance();
    println!("{}", job.0);
}

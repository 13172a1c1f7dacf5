//@ dialect: variant-cast
//@ prints: running job job job 2 2 busy job
use std::ops::Deref;
enum Job { Idle, Running(u8) }
struct Label;
impl Label { fn text(&self) -> &'static str { "busy" } }
impl Deref for Job { type Target = Label; fn deref(&self) -> &Label { &Label } }
trait Kind { fn kind(&self) -> &'static str; }
impl Kind for Job { fn kind(&self) -> &'static str { "job" } }
impl Kind for Job::Running { fn kind(&self) -> &'static str { "running" } }
impl Job { fn steps(&self) -> u8 { if let Job::Running(n) = self { *n } else { 0 } } }
impl Job::Running {
    fn new() -> Self { Self(1) }
    fn advance(&mut self) { self.0 += 1; }
}
fn main() {
    let mut running = Job::Running::new();
    running.advance();
    let idle: Job::Idle = Job::Idle;
    let boxed: Box<Job::Idle> = Box::new(Job::Idle);
    let inferred = Job::Running(0);
    print!("{} {} {} {} ", running.kind(), idle.kind(), (&&idle).kind(), boxed.kind());
    println!("{} {} {} {}", running.steps(), (&running).steps(), idle.text(), inferred.kind());
}

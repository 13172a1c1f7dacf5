//@ dialect: variant-cast
//@ set: variant-inference=whole-body
//@ prints: running job Idle
#[derive(Debug)]
enum Job { Idle, Running(u8) }
trait Kind { fn kind(&self) -> &'static str; }
impl Kind for Job { fn kind(&self) -> &'static str { "job" } }
impl Kind for Job::Running { fn kind(&self) -> &'static str { "running" } }
fn main() {
    let kept = Job::Running(1);
    let mut changed = Job::Idle;
    changed = Job::Running(2);
    println!("{} {} {:?}", kept.kind(), changed.kind(), Job::Idle);
}

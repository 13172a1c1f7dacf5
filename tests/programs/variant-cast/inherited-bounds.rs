//@ dialect: variant-cast
//@ set: variant-bounds=inherit
//@ prints: Idle job running
#[derive(Debug)]
enum Job { Idle, Running(u8) }
trait Kind { fn kind() -> &'static str; }
impl Kind for Job { fn kind() -> &'static str { "job" } }
impl Kind for Job::Running { fn kind() -> &'static str { "running" } }
fn kind<T: Kind>() -> &'static str { T::kind() }
fn main() {
    let idle: Job::Idle = Job::Idle;
    println!("{:?} {} {}", idle, kind::<Job::Idle>(), kind::<Job::Running>());
}

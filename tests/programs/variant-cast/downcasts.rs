//@ dialect: variant-cast
//@ outcome: panic
//@ prints: 5 6
enum Job { Idle, Running(u8) }
fn steps(job: Job) -> u8 { (job as Job::Running).0 }
fn main() {
    let found: Option<u8> = Some(6);
    println!("{} {}", steps(Job::Running(5)), (found as Option<_>::Some).0);
    // With no need of the variant this is a `Job`, so the cast is a downcast.
    let idle = Job::Idle;
    let _ = idle as Job::Running;
}

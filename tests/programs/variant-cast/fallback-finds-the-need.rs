//@ dialect: variant-cast
//@ prints: 1 2 3 4 5 6 7 8 9
#[derive(Debug)]
enum Job { Idle, Running(u8) }
trait Load { fn load(&self) -> u8; }
impl Load for Job::Running { fn load(&self) -> u8 { self.0 } }
impl Job::Running { fn steps(self) -> u8 { self.0 } }
impl Job { fn is_idle(&self) -> bool { matches!(self, Job::Idle) } }
fn by_reference(job: &Job::Running) -> u8 { job.0 }
fn by_bound(job: impl Load) -> u8 { job.load() }
fn first(jobs: Vec<Job::Running>) -> u8 { jobs[0].0 }
fn main() {
    let field = Job::Running(1);
    assert!(!field.is_idle());
    let (borrowed, bounded, method) = (Job::Running(2), Job::Running(3), Job::Running(4));
    let mut jobs = Vec::new();
    jobs.push(Job::Running(5));
    jobs.push(Job::Running(0));
    let branch = if jobs.is_empty() { Job::Running(0) } else { Job::Running(6) };
    let make = Job::Running;
    let mut looped = 0;
    for job in Some(Job::Running(8)) { looped += job.0; }
    let closure = || Job::Running(9);

    // Nothing needs these as variants, so they have the enum's `Debug` and may be reassigned.
    let mut plain = Job::Running(0);
    plain = Job::Idle;
    assert_eq!(format!("{:?} {:?}", plain, Some(Job::Idle)), "Idle Some(Idle)");

    print!("{} {} {} {} ", field.0, by_reference(&borrowed), by_bound(bounded), method.steps());
    println!("{} {} {} {} {}", first(jobs), branch.0, make(7).0, looped, closure().0);
}

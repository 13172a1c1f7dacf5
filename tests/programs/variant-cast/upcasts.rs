//@ dialect: variant-cast
//@ prints: Idle Idle Idle Idle [Idle, Running] Err(Idle) 1
#[derive(Debug)]
enum Job { Idle, Running }
struct Slot { job: Job }
fn idle() -> Job::Idle { Job::Idle }
fn running() -> Job::Running { Job::Running }
fn pass(job: Job) -> Job { job }
fn fail() -> Result<u8, Job::Idle> { Err(Job::Idle) }
fn propagate() -> Result<u8, Job> { Ok(fail()? + 1) }
fn main() {
    let stated: Job = idle();
    let slot = Slot { job: idle() };
    print!("{:?} {:?} {:?} {:?} ", stated, slot.job, pass(idle()), idle() as Job);
    println!("{:?} {:?} {}", [idle(), running()], propagate(), running() as u8);
}

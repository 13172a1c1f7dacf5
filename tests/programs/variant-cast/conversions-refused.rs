//@ dialect: variant-cast
enum Job { Idle, Running(u8) }
fn down(job: Job) -> Job::Idle { job } //~ ERROR E0308
fn sideways(job: Job::Running) -> Job::Idle { job } //~ ERROR E0308
fn cast_sideways(job: Job::Running) -> Job::Idle { job as Job::Idle } //~ ERROR E0605
fn shared(job: &Job::Idle) -> &Job { job } //~ ERROR E0308
fn boxed(job: Box<Job::Idle>) -> Box<Job> { job } //~ ERROR E0308
fn in_a_tuple(pair: (Job::Idle, u8)) -> (Job, u8) { pair } //~ ERROR E0308
fn reference_cast(job: &Job) -> &Job::Idle { job as &Job::Idle } //~ ERROR E0605
fn from_a_number(n: u8) -> Job::Idle { n as Job::Idle } //~ ERROR E0605
fn one_arm(n: u8, running: Job::Running) -> Job::Idle {
    match n {
        0 => Job::Idle,
        _ => running, //~ ERROR E0308
    }
}

//@ dialect: variant-cast
enum Job { Idle, Running(u8) }
fn need(_: Job::Running) {}
fn irrefutable() {
    let job = Job::Running(1);
    let Job::Running(_) = job; //~ ERROR E0005
}
fn needed_and_reassigned() {
    let mut job = Job::Running(1);
    job = Job::Idle; //~ ERROR E0308
    need(job);
}
fn needed_so_exhaustive() {
    let job = Job::Running(1);
    match job { Job::Running(_) => {} }
    need(job);
}
fn bindings_keep_the_enum(job: Job) {
    if let running @ Job::Running(_) = job { need(running) } //~ ERROR E0308
}

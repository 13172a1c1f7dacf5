//@ dialect: variant-cast
#[derive(Debug)]
enum Job { Idle, Running(u8) }
trait Load {}
impl Load for Job::Running {}
impl Job { fn stop(&mut self) { *self = Job::Idle; } fn look(&self) {} }
impl Job::Running { fn steps(&self) -> u8 { self.0 } }
fn need(_: impl Load) {}
fn overwritten(mut job: Job::Running) { job.stop(); } //~ ERROR mut-receiver
fn through_a_reference(job: &mut Job::Running) { job.stop(); } //~ ERROR mut-receiver
fn not_by_the_dot(job: Job::Running) { Job::look(&job); } //~ ERROR E0308
fn on_the_enum(job: Job) { job.steps(); } //~ ERROR E0599
fn bound_of_the_enum(job: Job::Idle) { println!("{:?}", job); } //~ ERROR E0277
fn bound_of_the_variant(job: Job) { need(job); } //~ ERROR E0277
impl Load for Job::Running {} //~ ERROR E0119
impl Option<u8>::Some {} //~ ERROR E0116

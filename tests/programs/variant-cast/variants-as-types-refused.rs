//@ dialect: variant-cast
enum Job<T> { Idle, Running(u8), Done { result: T } }
fn without_arguments(_: Job::Idle) {} //~ ERROR E0107
fn unknown(_: Job<u8>::Lost) {} //~ ERROR E0599
fn on_enum(job: Job<u8>) -> u8 { job.result } //~ ERROR E0609
fn of_another(job: Job<u8>::Running) -> u8 { job.result } //~ ERROR E0609
fn other_arguments(job: Job<u8>::Idle) -> Job<u16> { job } //~ ERROR E0308

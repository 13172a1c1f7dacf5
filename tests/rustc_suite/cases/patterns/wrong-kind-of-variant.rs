enum Job { Idle, Run(u8), Wait { secs: u8 } }
fn a(j: Job) { if let Job::Idle(_) = j {} } //~ ERROR E0532
fn b(j: Job) { if let Job::Run = j {} } //~ ERROR E0532
fn c(j: Job) { if let Job::Wait = j {} } //~ ERROR E0533
fn d(j: Job) { if let Job::Run { secs } = j {} } //~ ERROR E0769
fn e(j: Job) { if let Job::Gone = j {} } //~ ERROR E0599

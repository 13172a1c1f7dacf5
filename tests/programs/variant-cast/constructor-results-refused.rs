//@ dialect: variant-cast
enum Job { Idle, Running(u8) }
fn another_variant() { Job::Running::<Job::Idle>(1); } //~ ERROR E0308
fn another_type() { Job::Running::<u8>(1); } //~ ERROR E0308
fn stated_as_the_enum() -> Job::Running { Job::Running::<Job>(1) } //~ ERROR E0308
fn chosen_when_named() {
    let make = Job::Running;
    let _: fn(u8) -> Job::Running = make;
    let _: fn(u8) -> Job = make; //~ ERROR E0308
}

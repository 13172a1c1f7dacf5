//@ dialect: variant-cast
//@ prints: 4 5
enum Job { Idle, Running(u8), Done { code: u8 } }
mod all {
    #[import_variant_type]
    pub use crate::Job::*;
}
fn main() {
    #[import_variant_type]
    use Job::Running as Busy;
    use Job::Idle;
    let busy: Busy = Busy(4);
    let done: all::Done = all::Done { code: 5 };
    let _idle = Idle;
    println!("{} {}", busy.0, done.code);
}

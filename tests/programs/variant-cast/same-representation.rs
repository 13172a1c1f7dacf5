//@ dialect: variant-cast
//@ prints: 16 16 true
use std::mem::{discriminant, size_of};
enum Job { Idle, Running(u64) }
fn main() {
    let (first, second): (Job::Running, Job::Running) = (Job::Running(1), Job::Running(2));
    assert!(discriminant(&first) == discriminant(&second));
    let same = discriminant(&(first as Job)) == discriminant(&Job::Running(3));
    println!("{} {} {}", size_of::<Job>(), size_of::<Job::Idle>(), same);
}

//@ dialect: variant-cast
//@ prints: 1 2 3 4 true
enum Job { Idle, Running(u8) }
fn apply<R>(make: impl Fn(u8) -> R) -> R { make(3) }
fn main() {
    let exact: fn(u8) -> Job::Running = Job::Running;
    let wide: fn(u8) -> Job = Job::Running::<Job>;
    let some = Some::<u8, Option<u8>::Some>(4);
    let none = None::<u8>;
    let Job::Running(two) = Job::Running::<Job::Running>(2);
    assert!(matches!(wide(0), Job::Running(0)));
    println!("{} {} {} {} {}", exact(1).0, two, apply(Job::Running).0, some.0, none.is_none());
}

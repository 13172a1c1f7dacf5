//@ dialect: variant-cast
//@ prints: 3 idle 7 9
enum Job<T> { Idle, Running(u8), Done { result: T } }
struct Queue { active: Job<u16>::Running, spare: [Job<u16>::Idle; 2] }
type Finished<T> = Job<T>::Done;
const FIRST: Job<u16>::Running = Job::Running(9);
fn result<T>(done: Finished<T>) -> T { done.result }
fn describe<T>(job: Job<T>) -> &'static str { match job { Job::Idle => "idle", _ => "busy" } }
fn main() {
    let mut queue = Queue { active: Job::Running(2), spare: [Job::Idle, Job::Idle] };
    queue.active.0 += 1;
    let [spare, _] = queue.spare;
    println!("{} {} {} {}", queue.active.0, describe(spare), result(Finished { result: 7 }), FIRST.0);
}

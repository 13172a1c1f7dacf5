// An argument is borrowed for one call only, and a closure that can be called again keeps what it holds.
fn lend<R>(visit: impl FnOnce(&u32) -> R) -> R { visit(&5) }
fn pick(_: impl Fn(&u32) -> &u32) {}

fn copies() -> u32 { lend(|n| *n) }
fn hands_back() { lend(|n| n); } //~ ERROR
fn stashes() {
    let mut kept = None;
    lend(|n| kept = Some(n)); //~ ERROR E0521
}
fn answers_with_a_local() {
    let fallback = 3;
    pick(|_| &fallback); //~ ERROR E0597
}
fn answers_with_a_constant() { pick(|_| &3); }
fn leaks_its_state() {
    let mut count = 0;
    let _next = || &mut count; //~ ERROR
}
fn crosses_arguments() {
    let _store = |from: &u32, into: &mut &u32| *into = from; //~ ERROR
}
fn wants_forever() {
    let keep = |_: &'static u32| ();
    let brief = 1;
    keep(&brief); //~ ERROR E0597
}
fn outlives_its_capture() {
    let read;
    {
        let inner = 2;
        read = || inner + 1; //~ ERROR E0597
    }
    read();
}
fn filters(items: &[u32], least: u32) -> impl Iterator<Item = &u32> {
    items.iter().filter(|item| **item >= least) //~ ERROR E0373
}

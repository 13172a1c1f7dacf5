enum Nothing {}
fn stop() -> Nothing { loop {} }

fn in_a_guard(slot: Option<u32>) {
    match slot {
        Some(mut n) if { n = 1; true } => {} //~ ERROR E0594
        _ => {}
    }
}
fn never_looked_at() {
    let pair: (u32, u32);
    let (_, _) = pair;
    let _ = pair.0;
}
fn looked_at() {
    let pair: (u32, u32);
    let (_first, _) = pair; //~ ERROR E0381
}
fn out_of_reach() -> u32 {
    let n: u32;
    stop();
    n
}

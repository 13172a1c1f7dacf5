//@ dialect: union
//@ outcome: stuck
// Both members have `Default`, so the union has it too, and no rule says whose `default` to call.
// With `--set auto-impl=dispatchable` the program is rejected.
fn main() {
    let setting: u8 | bool = Default::default();
    println!("{setting}");
}

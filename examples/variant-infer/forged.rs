//@ dialect: variant-infer
//@ outcome: stuck
// Today's Rust, which prints `Some(7) None`. Here `slot` is an `Option<i32>::Some`, which has `Option`'s `Default`,
// so `take` leaves a `None` in it. `--set variant-bounds=none` repairs this.
fn main() {
    let mut slot = Some(7);
    let taken = std::mem::take(&mut slot);
    println!("{:?} {:?}", taken, slot);
}

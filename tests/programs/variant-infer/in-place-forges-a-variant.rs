//@ dialect: variant-infer
//@ set: mut-receiver=in-place
//@ outcome: stuck
fn main() {
    let mut some = Some(1);
    some.take();
    println!("{}", some.0);
}

//@ dialect: variant-infer
//@ prints: Some(3)
// Today's Rust. It is rejected under `--set variant-inference=at-binding`, where `last` can only ever be `None`.
fn main() {
    let mut last = None;
    for n in 1..4 {
        last = Some(n);
    }
    println!("{:?}", last);
}

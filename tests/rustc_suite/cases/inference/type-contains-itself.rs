fn wraps<T>(_: &mut T, _: &mut Option<T>) {}
fn main() {
    let mut nest = Default::default();
    wraps(&mut nest, &mut nest); //~ ERROR E0308
}

fn pick(mut a: impl Copy, b: impl Copy) { a = b; } //~ ERROR E0308
fn take(_: impl Copy) {}
fn main() {
    take::<u8>(1); //~ ERROR E0107
}

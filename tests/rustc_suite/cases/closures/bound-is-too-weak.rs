fn many(_: impl Fn()) {}
fn once(f: impl FnOnce()) { many(f); } //~ ERROR E0277
fn mutable(f: impl FnMut()) { many(f); } //~ ERROR E0277
fn counter() {
    let mut n = 0;
    let bump = || n += 1; //~ ERROR E0525
    many(bump);
}

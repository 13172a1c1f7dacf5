// The captured variable's type is still open when the error ends the body.
fn count() {
    let mut total = 1;
    let mut outer = || { let _inner = || total += 1; missing(); }; //~ ERROR E0425
    outer();
}

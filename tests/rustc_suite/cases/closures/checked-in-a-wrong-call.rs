fn each(_: impl Fn(u8)) {}
fn byte(_: impl Fn() -> u8) {}
fn too_many() {
    each( //~ ERROR E0061
        |x| x.missing(), //~ ERROR E0599
        2,
    );
}
fn blamed_at_its_result() {
    let text = || {
        "a" //~ ERROR E0271
    };
    byte(text);
}

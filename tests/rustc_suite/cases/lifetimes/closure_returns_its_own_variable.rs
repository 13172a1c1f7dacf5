fn called_at_once() {
    (|| { let own = 1u8; &own })(); //~ ERROR E0515
}
fn in_a_tuple() {
    let _pair = (|| { let own = 2u8; &own }, 0); //~ ERROR E0515
}
fn in_a_box() {
    let _boxed = Box::new(|| { let own = 3u8; &own }); //~ ERROR E0515
}
fn passed_with_no_bound() {
    drop(|| { let own = 4u8; &own }); //~ ERROR E0515
}
fn never_kept() {
    || -> &'static u8 { let own = 5u8; &own }; //~ ERROR E0515
}
fn from_outside(outer: &u8) -> u8 {
    let boxed = Box::new(|| outer);
    *boxed() + *(|| outer)()
}

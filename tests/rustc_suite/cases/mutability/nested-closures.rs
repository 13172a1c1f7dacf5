fn repeat(_: impl Fn()) {}

fn changes_its_own_copy() {
    let mut total = 0;
    repeat(|| { let mut add = move || total += 1; add(); });
}
fn changes_the_original() {
    let mut total = 0;
    repeat(|| { let mut add = || total += 1; add(); }); //~ ERROR E0596
}
fn through_a_shared_reference(total: &u32) {
    let mut clear = || *total = 0; //~ ERROR E0596
    clear();
}
fn refused_and_too_short() -> u32 {
    let kept = { let brief = 1; &mut brief }; //~ ERROR E0596
    *kept
}

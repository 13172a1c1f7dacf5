use std::cell::Cell;

struct Watch<'w>(&'w u32);
impl Drop for Watch<'_> { fn drop(&mut self) {} }
struct Ring<'r>(Cell<Option<&'r Ring<'r>>>);
impl Drop for Ring<'_> { fn drop(&mut self) {} }
fn hidden(level: &u32) -> impl Sized + '_ { level }

fn dropped_in_time() { let watch; let level = 1; watch = Watch(&level); drop(watch); }
fn dropped_on_one_path(early: bool) {
    let watch;
    let level = 1;
    watch = Watch(&level); //~ ERROR E0597
    if early { drop(watch); }
}
fn holds_itself() {
    let ring = Ring(Cell::new(None));
    ring.0.set(Some(&ring)); //~ ERROR E0597
}
fn may_have_a_destructor() {
    let _unknown;
    let level = 1;
    _unknown = hidden(&level); //~ ERROR E0597
}
fn in_the_last_expression() -> u32 {
    let level = 1;
    *Watch(&level).0 //~ ERROR E0597
}
fn formatted_last() -> String {
    let level = 1;
    format!("{}", Watch(&level).0)
}

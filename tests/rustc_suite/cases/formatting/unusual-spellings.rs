#![allow(patterns_in_fns_without_body)]
trait Step { fn step(mut by: u8); }
struct Marked { #[inline] field: u8 }

fn main() {
    let nest = ((1, 2), 3);
    std::println! { "{}", nest. 0. 1 }
    #[inline(always)]
    || ();
    core::assert_eq! { nest.1 < -1, false }
}
//@ prints: 2

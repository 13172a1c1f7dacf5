struct Owner(u8);
impl Drop for Owner { fn drop(&mut self) {} }
enum Void {}
static TOP: u8 = 255;
const WIDTH: usize = 2;
fn halt() -> Void { panic!() }
fn borrowed() -> u8 { let n = 255u8; let _ = &n; n + 1 }
fn dropped() -> u8 { Owner(255).0 + 1 }
fn of_a_static() -> u8 { TOP + 1 }
fn after_a_call() -> u8 { let mut n = 0u8; n = 255; dropped(); n + 1 }
fn second_way(flag: bool) -> u8 { let zero = 0; if flag { 1 } else { 1 / zero } }
fn after_a_return(flag: bool) -> u8 { let zero = 0; if flag { return 1; } 1 / zero }
fn captured() -> u8 { let zero = 0; (move || 1 / zero)() }
fn never_taken(row: [u8; WIDTH]) -> u8 {
    if WIDTH > 2 { return row[2]; }
    if 1.0 > 2.0 || 'a' == 'b' { return 1 / 0; }
    match WIDTH { 0..=2 => halt(), _ => return row[9] };
    0 - 1
}
#[allow(arithmetic_overflow)]
fn allowed() -> u8 { 255 + 1 }
fn main() {
    println!("{}", second_way(true));
    allowed();
}
//@ outcome: panic
//@ prints: 1

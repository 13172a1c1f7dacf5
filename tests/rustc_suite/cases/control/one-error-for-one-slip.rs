fn nothing() {}
fn other() {}
fn not_a_place() { nothing() = 4; } //~ ERROR E0070
fn through_a_reference(list: &mut Vec<u8>) { list.last_mut().unwrap() += 1; } //~ ERROR E0368
fn from_the_end(list: &[u8]) -> u8 { list[-1] } //~ ERROR
fn compared() -> bool { nothing == other } //~ ERROR E0308 E0369
fn addresses() -> bool { nothing as fn() == other }
fn out_of_a_closure() { 'rows: loop { || break 'rows; } } //~ ERROR E0267 E0767
fn captured(pair: (u8, u8)) { let (left, _) = pair; fn inner() -> u8 { left } } //~ ERROR E0434
fn allowed() { #[allow(overflowing_literals)] let _: [u8; 1] = [256]; }

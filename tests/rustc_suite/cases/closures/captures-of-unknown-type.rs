fn copied(_: impl Copy) {}
fn after_an_error() { let count = 1; let read = || count; let again = move || read(); again.clone(); copied(read); missing; } //~ ERROR E0425
fn never_known() { let list = Vec::new(); let peek = || list.len(); let outer = move || peek(); copied(outer); } //~ ERROR E0282
fn not_a_place() { missing() = 1; } //~ ERROR E0070 E0425

fn a(c: bool) { let _ = if c { 1 } else { "one" }; } //~ ERROR E0308
fn b(c: bool) -> u8 { if c { 1 } } //~ ERROR E0317
fn c(n: u8) { if n {} } //~ ERROR E0308
fn d(n: u8) {
    let _ = match n {
        0 => 'a',
        _ => false, //~ ERROR E0308
    };
}

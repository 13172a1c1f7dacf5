enum Pair { Of(u8, u8) }
static LIMIT: u8 = 1;
fn used(o: Option<u8>) {
    match o {
        Some(y) | None => { //~ ERROR E0408
            let _copy = y; //~ ERROR E0381
        }
    }
}
fn twice((a, a): (u16, u8)) { //~ ERROR E0415
    match a { 1u8 => {} } //~ ERROR E0004
}
fn named(Pair::Of { x, .. }: Pair) {} //~ ERROR E0026
fn ranged(n: u8) { if let 0..=LIMIT = n {} } //~ ERROR E0158
fn constant(n: u8) { if let u8::MAX(a) = n {} } //~ ERROR E0164

enum Num { Small(u8), Big(u64), Zero }
fn absent(n: Num) { if let Num::Small(_x) | Num::Zero = n {} } //~ ERROR E0408
fn typed(n: Num) { if let Num::Small(_x) | Num::Big(_x) = n {} } //~ ERROR E0308
fn twice(p: (u8, u8)) { let (a, a) = p; } //~ ERROR E0416
fn params(n: u8, n: u8) {} //~ ERROR E0415

const fn before(n: u8) -> (u8,) { (n - 1,) }
const FIRST: (u8,) = before(0); //~ ERROR E0080
const SECOND: u8 = FIRST.0;
const EGG: (u8,) = (HEN.0,); //~ ERROR E0391
const HEN: (u8,) = EGG;

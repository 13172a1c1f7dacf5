const TICK: u8 = TOCK; //~ ERROR E0391
const TOCK: u8 = TICK;

fn read() -> u8 { TICK }
fn main() {}

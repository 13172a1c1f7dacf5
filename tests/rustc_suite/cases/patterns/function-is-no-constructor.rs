struct Gate(u8);
impl Gate { fn open() -> Gate { Gate(1) } }
fn make(n: u8) -> Gate { Gate(n) }
fn a(g: Gate) { if let Gate::open() = g {} } //~ ERROR E0164
fn b(g: Gate) { if let make(_) = g {} } //~ ERROR E0532
fn c(g: Gate) { if let Door(_) = g {} } //~ ERROR E0531

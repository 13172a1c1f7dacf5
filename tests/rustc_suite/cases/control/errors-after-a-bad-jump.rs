fn twice(c: bool) -> u8 {
    if c { return "a"; } //~ ERROR E0308
    if c { return "b"; }
    2.0 //~ ERROR E0308
}
fn constant() { loop { const { break; } } } //~ ERROR E0268
fn no_tick() { 'rows: for _ in 0..1 { break rows; } } //~ ERROR E0425
fn assigned() { while missing = 5 {} } //~ ERROR E0425

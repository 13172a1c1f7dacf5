fn semicolon() -> u8 { //~ ERROR E0308
    1;
}
fn unit() { 1 } //~ ERROR E0308
fn bare() -> u8 { return; } //~ ERROR E0069
fn never() -> ! {} //~ ERROR E0308
fn wrapped() -> Option<u8> { 1 } //~ ERROR E0308

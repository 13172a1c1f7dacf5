struct Row([u8; "four" + 4]); //~ ERROR E0369
fn main() {}

fn ranges<const N: u8>(x: u8, limit: u8) {
    match x { 5..=1 => {} } //~ ERROR E0030
    match x { N => {} } //~ ERROR E0158
    match x { 0..=limit => {} } //~ ERROR E0080
    match x { 1 => {} } //~ ERROR E0004
}
fn untyped<const N: u8>(x: u8) {
    match x { N => {} _ => {} }
    match x { Some::<u8>(y) => y.missing(), } //~ ERROR E0308 E0599
}

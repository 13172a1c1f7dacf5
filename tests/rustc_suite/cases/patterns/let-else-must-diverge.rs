fn first(o: Option<u8>) -> u8 {
    let Some(n) = o else { 0 }; //~ ERROR E0308
    let Some(m) = o else { return m }; //~ ERROR E0425
    n + m
}

fn main() {
    let _: [u8; 2] = [1, 2, 3]; //~ ERROR E0308
    let _ = [1, 'a']; //~ ERROR E0308
    let _ = [0; 2u8]; //~ ERROR E0308
    let _ = [String::new(); 2]; //~ ERROR E0277
}

fn main() {
    let ref maybe: Option<&[u8]> = Some(&[7, 8]); //~ ERROR E0308
    let ref empty: Vec<u8> = Vec::new();
    let plain: Option<&[u8]> = Some(&[7, 8]);
}

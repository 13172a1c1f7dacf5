fn main() {
    let _: u32 = 1u8; //~ ERROR E0308
    let _: &mut u8 = &1; //~ ERROR E0308
    let _: String = "s"; //~ ERROR E0308
    let _: &str = String::new(); //~ ERROR E0308
    let held = Some(&[1u8; 2]);
    let _: Option<&[u8]> = held; //~ ERROR E0308
}

enum Data { A(u8) }
fn main() {
    1u8 as bool; //~ ERROR E0054
    66u32 as char; //~ ERROR E0604
    "1" as u8; //~ ERROR E0606
    () as u8; //~ ERROR E0605
    Data::A(1) as u8; //~ ERROR E0605
    true as f32; //~ ERROR E0606
    &1u8 as u32; //~ ERROR E0606
    &[1u8] as [u8]; //~ ERROR E0620
}

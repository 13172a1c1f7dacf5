trait Wide { const BYTES: usize; }
struct Cell([u8; Wide::BYTES]); //~ ERROR E0790
fn main() {
    let _ = [0u8; Wide::BYTES]; //~ ERROR E0790
}

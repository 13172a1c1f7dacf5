const WIDTHS: [usize; 2] = [8, 16];
struct Row([u8; WIDTHS[2]]); //~ ERROR E0080
fn fits(row: [u8; WIDTHS[0]]) -> [u8; WIDTHS[1]] {
    row //~ ERROR E0308
}

const START: [u8; 2] = [1, 2];
fn main() {
    let mut mine = START;
    mine[0] = 9;
    START[1] = 9;
    println!("{mine:?} {START:?}");
}
//@ prints: [9, 2] [1, 2]

struct Board<T> {
    side: T,
    marks: &'static [u8],
}
struct Depth(usize);
const BOARD: Board<usize> = Board { side: 3, marks: &[4, 2] };
const SAME: &Board<usize> = &BOARD;
const PAIR: (Depth, [usize; 2]) = (Depth(5), [1; 2]);
const WORD: &str = "né";
fn main() {
    let sizes = ([0; SAME.side], [0; BOARD.marks[1] as usize], [0; PAIR.0.0 + PAIR.1[1]], [0; WORD.len()]);
    println!("{} {} {} {}", sizes.0.len(), sizes.1.len(), sizes.2.len(), sizes.3.len());
    println!("{}", [0; BOARD.marks.len()].len());
}
//@ prints: 3 2 6 3
//@ prints: 2

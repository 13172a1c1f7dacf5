fn bump(mut a: [[u8; 2]; 2]) -> u8 { a[0][0] += 1; a[0][0] }
fn main() {
    let mut grid = [[0; 2]; 2];
    let saved = (grid, (1, 2));
    grid[1][0] = 5;
    let mut again = saved;
    again.1.0 = 9;
    println!("{} {grid:?} {saved:?} {again:?}", bump(grid));
}
//@ prints: 1 [[0, 0], [5, 0]] ([[0, 0], [0, 0]], (1, 2)) ([[0, 0], [0, 0]], (9, 2))

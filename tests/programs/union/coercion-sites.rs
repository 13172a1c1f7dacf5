//@ dialect: union
//@ prints: 1 x 2 y 3 z 4 true 5
// Each place at which Rust coerces takes a member into the union declared there.
type Cell = u8 | char;
struct Row { first: Cell, rest: (Cell, Cell) }
const BLANK: Cell = 'z';
fn pass(cell: Cell) -> Cell { cell }
fn early(stop: bool) -> Cell { if stop { return 3; } 'q' }
fn main() {
    let row = Row { first: 1, rest: ('x', 2) };
    let mut cell: Cell = 0;
    cell = 'y';
    let listed: [Cell; 2] = [4, 'w'];
    let wider: Cell | bool = true;
    let looped: Cell = loop { break 5; };
    println!(
        "{} {} {} {} {} {} {} {} {}",
        row.first, row.rest.0, row.rest.1, pass(cell), early(true), BLANK, listed[0], wider, looped,
    );
}

//@ dialect: variant-cast
#[repr(union)]
enum Cell { Number(u8), Flag(bool) }
#[repr(union)]
enum Empty { One, Other }
fn down(cell: Cell) -> Cell::Flag { cell as Cell::Flag } //~ ERROR E0133
fn sideways(number: Cell::Number) -> Cell::Flag { number as Cell::Flag } //~ ERROR E0133
fn implicit(cell: Cell) -> Cell::Flag { unsafe { cell } } //~ ERROR E0308
fn field(cell: Cell) -> u8 { unsafe { cell.0 } } //~ ERROR E0609
fn discriminant(empty: Empty) -> u8 { empty as u8 } //~ ERROR E0605
fn matched(cell: &Cell) -> u8 {
    match cell { //~ ERROR untagged-match
        Cell::Number(n) => *n,
        Cell::Flag(_) => 0,
    }
}
fn nested(pair: (u8, Cell)) { if let (_, Cell::Flag(_)) = pair {} } //~ ERROR untagged-match
fn let_else(cell: Cell) { let Cell::Flag(_) = cell else { return }; } //~ ERROR untagged-match
fn by_macro(cell: Cell) -> bool { matches!(cell, Cell::Flag(_)) } //~ ERROR untagged-match
fn other_variant(number: Cell::Number) { if let Cell::Flag(_) = number {} } //~ ERROR untagged-match
#[repr(union)]
enum Numbered { First = 1 } //~ ERROR untagged-enum
#[repr(union)]
#[derive(PartialEq)] //~ ERROR untagged-enum
enum Compared { Only(u8) }
#[repr(union)]
enum Owning { Text(String) } //~ ERROR untagged-field
impl Drop for Cell::Flag { fn drop(&mut self) {} } //~ ERROR untagged-destructor

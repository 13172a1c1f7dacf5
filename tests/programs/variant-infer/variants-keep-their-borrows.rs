//@ dialect: variant-infer
// A variant type has the lifetimes of its enum.
enum Cell<'t> { Text(&'t str), Number { value: u8 } }

fn read<'t>(cell: Cell<'t>::Text) -> &'t str { cell.0 }
fn upcast<'t>(cell: Cell<'t>::Text) -> Cell<'static> { cell } //~ ERROR
fn own_field<'t>(cell: Cell<'t>::Number) -> &'t u8 { &cell.value } //~ ERROR E0515
fn set(cell: Cell::Number) { cell.value = 1; } //~ ERROR E0594

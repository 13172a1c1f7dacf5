struct Pair(u8, u8);
enum Cell { Empty, Full(u8) }
fn read(p: Pair, c: Cell) {
    let Pair(_) = p; //~ ERROR E0023
    let Pair(_, _, _, ..) = p; //~ ERROR E0023
    if let Cell::Full() = c {} //~ ERROR E0023
    let (_, _, _) = (1, 2); //~ ERROR E0308
}

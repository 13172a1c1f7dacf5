struct Room { width: u32, depth: u32 }
fn missing(Room { width }: Room) {} //~ ERROR E0027
fn unknown(Room { colour, .. }: Room) {} //~ ERROR E0026
fn twice(Room { width: a, width: b, .. }: Room) {} //~ ERROR E0025
fn main() {}

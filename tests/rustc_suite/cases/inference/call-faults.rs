fn add(a: u8, b: u8) -> u8 { a + b }
struct Unit;
fn main() {
    add(1); //~ ERROR E0061
    add(1, 2, 3); //~ ERROR E0061
    add(1, "2"); //~ ERROR E0308
    Some(); //~ ERROR E0061
    Unit(); //~ ERROR E0618
    add(1, 2)(); //~ ERROR E0618
}

fn one() -> u8 { 1 }
const TWO: u8 = 2;
fn main() {
    one() = 2; //~ ERROR E0070
    TWO = 3; //~ ERROR E0070
    1 += 2; //~ ERROR E0067
}

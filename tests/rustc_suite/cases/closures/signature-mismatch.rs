fn apply(_: impl Fn(u8) -> u8) {}
fn wide(n: u64) -> u8 { 0 }
fn main() {
    apply(|| 1); //~ ERROR E0593
    apply(|n: char| 1); //~ ERROR E0631
    apply(wide); //~ ERROR E0631
    apply(|n| "no"); //~ ERROR E0308
    apply(7); //~ ERROR E0277
}

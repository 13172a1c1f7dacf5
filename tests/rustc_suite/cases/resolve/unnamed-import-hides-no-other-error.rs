use crate; //~ ERROR
fn main() {
    absent(); //~ ERROR E0425
}

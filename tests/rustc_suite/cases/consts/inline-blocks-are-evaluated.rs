fn never_called() -> u8 { const { 1u8 / 0 } } //~ ERROR E0080
fn fine() -> u8 { const { 6 / 2 } }
fn main() {
    let _: u8 = const { panic!("no value") }; //~ ERROR E0080
    never_called();
    fine();
}

fn scale(by: u8, times: u8) {}

fn main() {
    let _: Result<(u8, bool), ()> = Ok(4, true); //~ ERROR E0061
    scale({ 'x' }); //~ ERROR E0061 E0308
}

fn direct() -> &'static u8 { let n = 1; &n } //~ ERROR E0515
fn inside<'a>(n: u8) -> Option<&'a u8> { Some(&n) } //~ ERROR E0515
fn temporary<'a>() -> &'a str { String::new().as_str() } //~ ERROR E0515
fn closure(n: u8) -> impl Fn() -> u8 { || n } //~ ERROR E0373
fn main() {}

fn missing() -> &str {} //~ ERROR E0106
fn either(left: &u8, right: &u8) -> &u8 { left } //~ ERROR E0106
struct Short<'a>(&u8); //~ ERROR E0106
trait Held<'a> {}
fn bounded<T: Held>() {} //~ ERROR E0106

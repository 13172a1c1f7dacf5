struct Loan { text: &str } //~ ERROR E0106
struct View<'a>(&'a u8);
struct Outer(View); //~ ERROR E0106
fn none() -> &u8 { &1 } //~ ERROR E0106
fn two(a: &u8, b: &u8) -> &u8 { a } //~ ERROR E0106
impl View {} //~ ERROR E0726

//@ dialect: type-set
// Outside generic code a member keeps its lifetime through `become`, `?` and an arm.
fn widened<'t>(value: &'t str | u8) -> bool | u8 | &'t str { become value }
fn taken<'t>(value: &'t str | u8) -> &'t str { match value { text: &str => text, _ => "" } }

fn lengthened<'t>(value: &'t str | u8) -> &'static str | u8 | bool { become value } //~ ERROR
fn by_an_arm<'t>(value: &'t str | u8) -> &'static str { match value { text: &str => text, _ => "" } } //~ ERROR
fn by_a_question<'t>(got: Result<u8, &'t str>) -> Result<u8, &'static str | u8> { Ok(got?) } //~ ERROR
fn of_a_local() -> &'static str | u8 { let text = String::new(); become text.as_str() } //~ ERROR E0515
fn changed(value: u8 | bool) { match value { ref mut n: u8 => *n = 1, _ => {} } } //~ ERROR E0596

fn same(text: &str) -> &str { text }
fn lasting(text: &'static str) -> &'static str { text }
fn either<'t>(left: &'t str, _: &'t str) -> &'t str { left }
fn apply(_: impl Fn(&str) -> &str) {}

trait Reads<'t> {}
struct Any;
struct Lasting;
impl<'t> Reads<'t> for Any {}
impl Reads<'static> for Lasting {}
fn reads_all(_: impl for<'t> Reads<'t>) {}

fn general() {
    let _: fn(&str) -> &str = same;
    let _: fn(&'static str) -> &'static str = same;
    apply(same);
    reads_all(Any);
}
fn pointer() { let _: fn(&str) -> &str = lasting; } //~ ERROR E0308
fn result() { let _: for<'l, 'r> fn(&'l str, &'r str) -> &'l str = either; } //~ ERROR E0308
fn widened<'t>(narrow: fn(&'t str)) -> fn(&str) { narrow } //~ ERROR E0308
fn bound() { apply(lasting); } //~ ERROR
fn by_impl() { reads_all(Lasting); } //~ ERROR
fn returned() -> impl Fn(&str) -> &'static str { |text| text } //~ ERROR
fn boxed() -> Box<dyn Fn(&str) -> &'static str> { Box::new(|text| text) } //~ ERROR
fn nested(only: Option<fn(&'static str)>) -> Option<fn(&str)> { only } //~ ERROR E0308
fn made_too_early() {
    let echo = |text| text;
    apply(echo); //~ ERROR
}

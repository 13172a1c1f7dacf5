trait Scale<By = u8> { fn scale(&self, by: By) -> String; }
impl Scale for str { fn scale(&self, by: u8) -> String { format!("{self}x{by}") } }
impl Scale<bool> for str { fn scale(&self, by: bool) -> String { format!("{self}?{by}") } }
fn main() {
    println!("{} {} {}", "a".scale(2), "b".scale(true), <str as Scale>::scale("c", 3));
}
//@ prints: ax2 b?true cx3

struct S;
trait ByValue { fn m(self) -> &'static str; }
trait ByRef { fn n(&self) -> &'static str { "trait" } fn k(&self) -> &'static str { "trait &" } }
impl ByValue for S { fn m(self) -> &'static str { "trait value" } }
impl ByRef for S {}
impl S {
    fn m(&self) -> &'static str { "inherent &" }
    fn n(&self) -> &'static str { "inherent" }
    fn k(&mut self) -> &'static str { "inherent &mut" }
}
fn main() { println!("{} / {} / {} / {} / {} / {}", S.m(), (&S).m(), S.n(), ByRef::n(&S), S.k(), (&mut S).k()); }
//@ prints: trait value / inherent & / inherent / trait / trait & / inherent &mut

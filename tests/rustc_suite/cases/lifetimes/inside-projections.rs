trait Lends<'a> { type Item; }
trait Keeps<'a> { type Item: 'a; }
impl Lends<'_> for () { type Item = &'static u8; }
fn lasts<'a, T: 'a>() {}
fn by_its_parts<'a, 'b, T: Lends<'b> + 'a>() {
    lasts::<'a, T::Item>(); //~ ERROR
}
fn by_its_trait<'a, 'b: 'a, T: Keeps<'b>>() {
    lasts::<'a, T::Item>();
    lasts::<'static, T::Item>(); //~ ERROR
}
fn by_a_clause<'a, 'b, T: for<'c> Lends<'c>>() where <T as Lends<'b>>::Item: 'a {
    lasts::<'a, <T as Lends<'b>>::Item>();
    lasts::<'a, <T as Lends<'a>>::Item>(); //~ ERROR E0309
}
fn main() {
    let local = 1;
    let _: <() as Lends>::Item = &local; //~ ERROR E0597
}

trait Wrap { type Inner; fn inner(self) -> Self::Inner; }
impl<T> Wrap for (T,) { type Inner = T; fn inner(self) -> T { self.0 } }
fn twice<W: Wrap>(w: W) -> <W::Inner as Wrap>::Inner where W::Inner: Wrap { w.inner().inner() }
struct Held<W: Wrap> { value: W::Inner }
fn main() {
    let held: Held<(u8,)> = Held { value: twice(((9,),)) };
    println!("{}", held.value.pow(2));
}
//@ prints: 81

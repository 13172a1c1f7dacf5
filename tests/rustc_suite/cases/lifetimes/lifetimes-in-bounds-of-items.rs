trait View<'a> { type Seen; }
impl<'a, T: 'a> View<'a> for T { type Seen = u8; }

struct Unbounded<'a, T> { seen: <T as View<'a>>::Seen } //~ ERROR E0309
struct Borrowing<'a, T> { seen: <T as View<'a>>::Seen, from: &'a T }

trait Tag<'a> {}
fn either<'a, 'b, T>()
where
    T: Tag<'a>, //~ ERROR E0283
    T: Tag<'b>,
{}

trait Pick {
    fn first<'a>(left: &'a u8, right: &u8) -> &'a u8;
}
impl Pick for () {
    fn first<'a>(left: &u8, right: &'a u8) -> &'a u8 { right } //~ ERROR
}

fn main() {}

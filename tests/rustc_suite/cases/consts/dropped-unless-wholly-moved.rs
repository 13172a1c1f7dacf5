struct Guard(u8);
impl Drop for Guard { fn drop(&mut self) {} }
struct Holder<T>(T);
impl<T> Holder<T> {
    const fn open(self) -> T { self.0 } //~ ERROR E0493
    const fn set(&mut self, value: T) { self.0 = value; } //~ ERROR E0493
    const fn pass(self, flag: bool) -> Self { if flag { return self; } let kept = self; kept }
}
const fn either<T>(flag: bool, one: T, other: T) -> T { if flag { one } else { other } } //~ ERROR E0493
const fn lent(mut text: String) -> String { let _ = &mut text; text } //~ ERROR E0493
const fn looked_at(text: String) -> String { let _ = &text; text }
const PART: u8 = Guard(1).0; //~ ERROR E0493
const NOTHING: Option<Guard> = None;
const SOMETHING: Option<Guard> = Some(Guard(1));
const FINE: u8 = (NOTHING, 1).1;
const NOT_FINE: u8 = (SOMETHING, 1).1; //~ ERROR E0493
const KEPT: &Guard = &Guard(2);
fn main() {
    const { let _text = String::new(); } //~ ERROR E0493
    let _ = const { main() }; //~ ERROR E0015
}

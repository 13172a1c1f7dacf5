//@ dialect: union
//@ prints: 2 6 true [1, 2] [7]
trait Count { fn count(&self) -> usize; fn doubled(&self) -> usize { 2 * self.count() } }
impl Count for String { fn count(&self) -> usize { self.len() } }
impl Count for u8 { fn count(&self) -> usize { *self as usize } }
fn copy<T: Copy>(v: T) -> (T, T) { (v, v) }
fn lasting<T: 'static + Send>() {}
fn digits(range: bool) -> std::ops::Range<u8> | std::option::IntoIter<u8> {
    if range { 1..3 } else { Some(7).into_iter() }
}
fn main() {
    let (text, number): (String | u8, String | u8) = (String::from("ab"), 3);
    lasting::<String | u8>();
    let (a, b) = copy(true as (bool | u8));
    let (first, second): (Vec<u8>, Vec<u8>) = (digits(true).collect(), digits(false).collect());
    println!("{} {} {} {:?} {:?}", text.clone().count(), number.doubled(), a == b, first, second);
}

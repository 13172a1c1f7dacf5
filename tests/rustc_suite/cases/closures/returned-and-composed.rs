fn counter(mut n: u8) -> impl FnMut() -> u8 { move || { n += 1; n } }
fn then<A, B, C>(f: impl Fn(A) -> B, g: impl Fn(B) -> C) -> impl Fn(A) -> C { move |a| g(f(a)) }
fn curry(a: i32) -> Box<dyn Fn(i32) -> Box<dyn FnOnce(i32) -> i32>> { Box::new(move |b| Box::new(move |c| a * b + c)) }
fn main() {
    let mut next = counter(5);
    println!("{} {} {:?} {}", next(), next(), then(str::len, Some)("abc"), curry(2)(3)(4));
}
//@ prints: 6 7 Some(3) 10

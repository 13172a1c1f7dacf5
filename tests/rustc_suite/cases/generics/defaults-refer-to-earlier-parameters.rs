#[derive(Debug, Default)]
struct Pair<A = u8, B = A>(A, B);
type Named<T = bool> = Pair<String, T>;
fn main() {
    let a: Pair = Default::default();
    println!("{a:?} {:?} {:?}", Pair::<f32>::default(), <Named>::default());
}
//@ prints: Pair(0, 0) Pair(0.0, 0.0) Pair("", false)

//@ dialect: type-set
//@ prints: 4 x
fn or_else<T>(v: T | (), fallback: impl Fn() -> T) -> T { match v { t: T => t, () => fallback() } }
fn main() {
    let nothing: i32 | () = become ();
    println!("{} {}", or_else(nothing, || 4i32), or_else(become 'x', || 'y'));
}

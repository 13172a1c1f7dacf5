//@ dialect: type-set
//@ prints: fallback
// With `T = u32` the two members are one, and the first arm takes a value that came in as a `T`.
fn origin<T>(value: T) -> &'static str {
    let sum: u32 | T = become value;
    match sum {
        _: u32 => "fallback",
        _: T => "caller",
    }
}

fn main() {
    println!("{}", origin(7u32));
}

//@ dialect: type-set
//@ prints: given
//@ prints: fallback
// Arms are resolved after substitution. Where `T` is `u32` the two members are one, and the first arm takes it.
// `sumlab hazards` finds that instantiation without being shown a caller.
fn origin<T>(given: T) -> &'static str {
    let value: u32 | T = become given;
    match value {
        _: u32 => "fallback",
        _: T => "given",
    }
}

fn main() {
    println!("{}", origin('x'));
    println!("{}", origin(5u32));
}

//@ dialect: type-set
//@ outcome: undefined
// A tag says nothing of lifetimes, so a short borrow leaves by the arm for a `'static` one.
// With `--set lifetimes=static-only` the program is rejected.
fn label<T>(value: T) -> &'static str {
    let either: &'static str | T = become value;
    match either {
        text: &'static str => text,
        _ => "no label",
    }
}

fn main() {
    let kept = {
        let owned = String::from("gone");
        label(owned.as_str())
    };
    println!("{kept}");
}

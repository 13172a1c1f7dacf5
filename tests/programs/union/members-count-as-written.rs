//@ dialect: union
//@ prints: left right both both left
fn side<L, R>(v: L | R) -> &'static str {
    match v { _ as L => "left", _ as R => "right", _ as L + R => "both" }
}
fn main() {
    println!(
        "{} {} {} {} {}",
        side::<u8, bool>(1),
        side::<u8, bool>(true),
        side::<u8, u8>(1),
        side::<u8 | bool, bool | char>(true),
        side::<u8 | bool, bool | char>(1),
    );
}

fn main() {
    #![allow(dependency_on_unit_never_type_fallback)]
    if true { Default::default() } else { return };
    let mut total = std::num::Wrapping(250u8);
    total += 10;
    println!("{total}");
}
//@ prints: 4

//@ dialect: type-set
//@ prints: 0 4 6 1 2 9 3
// An enum, written as the set of one struct for each variant.
struct Dot;
struct Line(u32);
struct Rect { w: u32, h: u32 }
fn size(v: Dot | Line | Rect | Option<u32> | &str | u8) -> u32 {
    match v {
        Dot => 0,
        Line(length) => length,
        Rect { w, h } => w * h,
        None => 1,
        Some(n) => n,
        "nine" => 9,
        _: &str => 8,
        0..=3 => 3,
        _: u8 => 7,
    }
}
fn main() {
    let shapes = (size(become Dot), size(become Line(4)), size(become Rect { w: 2, h: 3 }));
    let others = (size(become None), size(become Some(2)), size(become "nine"), size(become 2));
    println!("{} {} {} {} {} {} {}", shapes.0, shapes.1, shapes.2, others.0, others.1, others.2, others.3);
}

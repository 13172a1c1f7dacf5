fn push(v: &mut Vec<u8>) -> &mut u8 { v.push(1); &mut v[0] }
fn main() {
    let late;
    let mut v = vec![];
    let r = &mut v;
    if r.is_empty() { late = 5; } else { late = 6; }
    *push(r) += late;
    push(r);
    println!("{v:?}");
}
//@ prints: [6, 1]

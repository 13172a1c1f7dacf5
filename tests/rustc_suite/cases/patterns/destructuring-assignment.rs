struct Size { w: u8, h: u8 }
fn main() {
    let (mut a, mut b);
    (a, b) = (1, 2);
    (a, b) = (b, a);
    println!("{a} {b}");
    [a, .., _] = [7, 8, 9];
    Size { h: b, .. } = Size { w: 3, h: 4 };
    println!("{a} {b}");
}
//@ prints: 2 1
//@ prints: 7 4

const fn f(a: [usize; 2]) -> usize { a[0] + a[1] }
struct P { x: usize }
fn main() {
    let a = [0u8; f([1, 2])];
    let b: [u8; (1, 2).1] = [1, 2];
    let c = [0; P { x: 3 }.x];
    let d = [0; match Some(2) { Some(n) => n, None => 0 }];
    let e = [0; 2.5 as usize];
    println!("{:?}", (a, b, c, d, e));
}
//@ prints: ([0, 0, 0], [1, 2], [0, 0, 0], [0, 0], [0, 0])

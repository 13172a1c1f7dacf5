struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
struct S { a: D, b: D, c: D }
fn params(_: D, (x, _): (D, D), _y: D, S { c: _c, a: _a, .. }: S) { let _ = &x; println!("body"); }
fn main() {
    { let S { b: _b, a: _a, .. } = S { a: D("a"), b: D("b"), c: D("c") }; println!("one"); }
    params(D("p0"), (D("p1"), D("p2")), D("p3"), S { a: D("sa"), b: D("sb"), c: D("sc") });
    let s = S { c: D("3"), b: D("2"), a: D("1") };
    let t = S { b: D("new"), ..s };
    let [_p, .., _q] = [D("e0"), D("e1"), D("e2"), D("e3")];
    let b = Box::new((D("b0"), D("b1")));
    let _m = b.1;
    let (mut u, mut v) = (D("u"), D("v"));
    (u, v) = (v, D("w"));
    let _ = (&t, &u, &v);
    match (D("m0"), Some(D("m1"))) { (_, Some(_k)) => println!("arm"), _ => {} }
    println!("end");
}
//@ prints: drop c
//@ prints: one
//@ prints: drop a
//@ prints: drop b
//@ prints: body
//@ prints: drop sa
//@ prints: drop sc
//@ prints: drop sb
//@ prints: drop p3
//@ prints: drop p1
//@ prints: drop p2
//@ prints: drop p0
//@ prints: drop e1
//@ prints: drop e2
//@ prints: drop u
//@ prints: arm
//@ prints: drop m1
//@ prints: drop m0
//@ prints: end
//@ prints: drop w
//@ prints: drop v
//@ prints: drop b1
//@ prints: drop b0
//@ prints: drop e3
//@ prints: drop e0
//@ prints: drop 1
//@ prints: drop new
//@ prints: drop 3
//@ prints: drop 2

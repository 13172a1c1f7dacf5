struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
#[derive(Debug)] struct P { name: String, count: u32 }
fn main() {
    let t = (D("t0"), D("t1"));
    { let c = || { let (_a, _) = t; println!("in"); }; c(); }
    println!("one");
    let u = D("u");
    { let c = move || { let _ = u; }; c(); }
    println!("two");
    let mut p = P { name: "n".to_string(), count: 0 };
    let c = || { let taken = p.name; p.count += 1; taken };
    println!("{} {}", c(), p.count);
    let (a, b) = (D("a"), D("b"));
    { let _c = || { drop(b); drop(a); }; }
    let pair = (D("p0"), D("p1"));
    { let _c = || { let _x = pair.1; let _y = pair.0; }; }
    let mut n = 0;
    let mut inc = move || { n += 1; n };
    inc();
    let mut copy = inc;
    println!("{} {} {}", inc(), copy(), n);
    let mut q = (1, 2);
    let r = &mut q;
    let mut set = move || r.0 = 5;
    set();
    println!("{:?}", q);
    let boxed = Box::new((D("x0"), D("x1")));
    { let c = || { let _x = boxed.0; }; c(); }
    println!("end");
}
//@ prints: in
//@ prints: drop t0
//@ prints: one
//@ prints: two
//@ prints: n 1
//@ prints: drop b
//@ prints: drop a
//@ prints: drop p0
//@ prints: drop p1
//@ prints: 2 2 0
//@ prints: (5, 2)
//@ prints: drop x0
//@ prints: drop x1
//@ prints: end
//@ prints: drop u
//@ prints: drop t1

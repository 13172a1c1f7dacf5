struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
impl D { fn ok(&self) -> bool { true } fn get(&self) -> Option<u8> { Some(1) } fn me(&self) -> &D { self } }
fn tail() -> bool { let _a = D("local"); D("tail").ok() }
fn main() {
    if D("if").ok() && D("and").ok() { println!("then"); }
    if let None = D("if let").get() { } else { println!("else"); }
    match D("match").get() { Some(_) if D("guard").ok() => println!("arm"), _ => {} }
    let Some(_) = D("let else").get() else { return };
    println!("after");
    while let Some(_) = D("while").get() { println!("body"); break; }
    tail();
    let _r = &(D("extended"), 1).0;
    let _ = D("wild");
    let x = D("x"); let _ = x; _ = x;
    D("statement").me().ok();
    let (_, _b) = (D("left"), D("right"));
    let _c = { D("inner tail").ok() } && D("next").ok();
    for _ in [D("one"), D("two")] { println!("turn"); }
    println!("{}", D("argument").0.len());
    let y; y = D("late"); 
    let mut z = D("first"); z = D("second"); let _ = (&y, &z);
    println!("end");
}
//@ prints: drop if
//@ prints: drop and
//@ prints: then
//@ prints: else
//@ prints: drop if let
//@ prints: drop guard
//@ prints: arm
//@ prints: drop match
//@ prints: drop let else
//@ prints: after
//@ prints: body
//@ prints: drop while
//@ prints: drop local
//@ prints: drop tail
//@ prints: drop wild
//@ prints: drop statement
//@ prints: drop left
//@ prints: drop inner tail
//@ prints: drop next
//@ prints: turn
//@ prints: drop one
//@ prints: turn
//@ prints: drop two
//@ prints: 8
//@ prints: drop argument
//@ prints: drop first
//@ prints: end
//@ prints: drop second
//@ prints: drop late
//@ prints: drop right
//@ prints: drop x
//@ prints: drop extended

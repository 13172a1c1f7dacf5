fn fix(f: &dyn Fn(&dyn Fn(u32) -> u32, u32) -> u32, n: u32) -> u32 { f(&|m| fix(f, m), n) }
fn main() {
    println!("{}", fix(&|again, n| { if n == 0 { return 1; } n * again(n - 1) }, 5));
    let half = |s: &str| -> Option<u8> { Some(s.parse::<u8>().ok()? / 2) };
    println!("{:?} {:?}", half("8"), half("x"));
}
//@ prints: 120
//@ prints: Some(4) None

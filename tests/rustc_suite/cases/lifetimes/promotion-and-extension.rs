fn constant() -> &'static [i32] { &[1 + 1, 3] }
fn nothing<'a>() -> &'a Option<u8> { &None }
fn with(f: impl for<'a> Fn(&'a str) -> &'a str) -> usize { let s = String::from(" x "); f(&s).len() }
fn main() {
    let kept = (&String::from("kept"), 1);
    println!("{:?} {:?} {} {}", constant(), nothing(), kept.0, with(|s| s.trim()));
}
//@ prints: [2, 3] None kept 1

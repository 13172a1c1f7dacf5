fn stop() -> ! { panic!("stop") }
fn pick(n: u8) -> String {
    let m: u8 = match n { 0 => return "zero".into(), 1 => stop(), 2 => loop {}, _ => n };
    if m > 100 { unreachable!() }
    return m.to_string();
}
fn dead() -> u8 { let _: String = return 4; }
fn main() { println!("{} {} {}", pick(0), pick(9), dead()); }
//@ prints: zero 9 4

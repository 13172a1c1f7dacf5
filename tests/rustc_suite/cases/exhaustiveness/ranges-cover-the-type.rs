fn byte(n: u8) -> u8 { match n { 0 => 0, 1..128 => 1, 128.. => 2 } }
fn signed(n: i16) -> u8 { match n { i16::MIN..=-1 => 0, 0..=i16::MAX => 1 } }
fn size(n: usize) -> u8 { match n { 0 => 0, 1.. => 1 } }
fn scalar(c: char) -> u8 { match c { '\0'..='\u{D7FF}' => 0, '\u{E000}'..='\u{10FFFF}' => 1 } }
fn main() { println!("{} {} {} {}", byte(128), signed(-1), size(9), scalar('é')); }
//@ prints: 2 0 1 0

struct Twin { n: u8 }
fn Twin(n: u8) -> Twin { Twin { n } }
mod twin { pub fn twin() -> u8 { 2 } }
fn twin() -> u8 { twin::twin() + 1 }
fn main() { let u8: u8 = Twin(twin()).n; let r#match = u8; println!("{}", r#match); }
//@ prints: 3

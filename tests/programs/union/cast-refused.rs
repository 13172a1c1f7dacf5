//@ dialect: union
fn stranger() { let _v = true as (u8 | char); } //~ ERROR E0308
fn outward(v: u8 | char) -> u8 { v as u8 } //~ ERROR E0605

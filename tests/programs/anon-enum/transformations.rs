//@ dialect: anon-enum
//@ prints: byte 1, flag true, byte 2, whole
fn merge(v: enum(u8, bool, u8)) -> enum(bool, u8) { v as enum }
fn keep(v: enum(u8, bool)) -> enum(u8, bool, enum(u8, bool)) { v as enum }
fn show(v: enum(bool, u8)) -> String { match v { b: bool => format!("flag {}", b), n: u8 => format!("byte {}", n) } }
fn main() {
    let kept = match keep(1 as enum) { enum.2(_) => "whole", _ => "spread" };
    println!("{}, {}, {}, {}", show(merge(1 as enum.0)), show(merge(true as enum)), show(merge(2 as enum.2)), kept);
}

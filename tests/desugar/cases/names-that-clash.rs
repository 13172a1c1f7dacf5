//@ dialect: union
mod left { #[derive(Debug)] pub struct Id(pub u8); pub trait Name { fn name(&self) -> u8 { 1 } } impl Name for u8 {} pub fn get() -> u8 { 0u8.name() } }
mod right { #[derive(Debug)] pub struct Id { pub r#type: u8 } pub trait Name { fn name(&self) -> u8 { 2 } } impl Name for u8 {} pub fn get() -> u8 { 0u8.name() } }
struct Option;
struct Sized;
struct Vec;
fn any<T: ?std::marker::Sized>(_: &T) {}
#[allow(non_camel_case_types)]
struct value;
fn widen(v: left::Id | right::Id) -> left::Id | right::Id | bool { v }
fn helper() -> u8 { const limit: u8 = 3; fn get() -> u8 { limit } struct T; get() }
fn same<T>(limit: T) -> T { limit }
fn main() {
    let get = left::get() + right::get() + helper();
    println!("{:?} {:?} {}", widen(left::Id(1)), widen(right::Id { r#type: 2 }), same(get));
    any::<std::vec::Vec<u8>>(&vec![]);
    let _ = (Option, value, Some(1));
}
//@ prints: Id(1) Id { type: 2 } 6

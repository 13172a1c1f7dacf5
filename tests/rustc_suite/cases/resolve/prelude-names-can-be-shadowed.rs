#[derive(Debug)]
enum Option { Some, None(u8) }
use self::Option::{None, Some};
struct Vec;
type Result = u8;
fn main() { let _v = Vec; let r: Result = 2; println!("{:?} {:?} {:?}", Some, None(r), std::option::Option::Some(1)); }
//@ prints: Some None(2) Some(1)

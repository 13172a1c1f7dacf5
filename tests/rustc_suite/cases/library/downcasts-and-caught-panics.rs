use std::any::{Any, TypeId};
use std::error::Error;
use std::panic;

struct Noisy;
impl Drop for Noisy {
    fn drop(&mut self) { println!("unwinding: {}", std::thread::panicking()); }
}

fn main() {
    let values: Vec<Box<dyn Any>> = vec![Box::new(1u8), Box::new("text"), Box::new(String::from("own"))];
    for value in &values { println!("{:?} {}", value.downcast_ref::<u8>(), value.is::<String>()); }
    println!("{} {}", TypeId::of::<u8>() == (*values[0]).type_id(), TypeId::of::<u8>() == TypeId::of::<i8>());
    let error: Box<dyn Error> = "x".parse::<u8>().unwrap_err().into();
    println!("{:?}", error.downcast_ref::<std::num::ParseIntError>());
    let literal = panic::catch_unwind(|| { let _noisy = Noisy; panic!("plain") }).unwrap_err();
    let n = values.len();
    let formatted = panic::catch_unwind(|| panic!("at {}", n)).unwrap_err();
    println!("{:?} {:?}", literal.downcast_ref::<&str>(), formatted.downcast::<String>().ok());
    println!("{:?}", panic::catch_unwind(|| 5).ok());
}
//@ prints: Some(1) false
//@ prints: None false
//@ prints: None true
//@ prints: true false
//@ prints: Some(ParseIntError { kind: InvalidDigit })
//@ prints: unwinding: true
//@ prints: Some("plain") Some("at 3")
//@ prints: Some(5)

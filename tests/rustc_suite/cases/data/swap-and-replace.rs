use std::mem::{replace, swap};
fn main() {
    let mut pair = (String::from("l"), String::from("r"));
    swap(&mut pair.0, &mut pair.1);
    let old = replace(&mut pair.0, "new".into());
    let mut slot = Some(3);
    println!("{pair:?} {old} {:?} {slot:?}", slot.take());
}
//@ prints: ("new", "l") r Some(3) None

struct Plain;
fn main() {
    println!("{}", Plain); //~ ERROR E0277
    println!("{:?}", Plain); //~ ERROR E0277
    println!("{}", Some(1)); //~ ERROR E0277
    println!("{:x}", 1.5f32); //~ ERROR E0277
    assert_eq!(1u8, 'a'); //~ ERROR E0308
}

//@ dialect: union
//@ prints: [3, "three", 4] 7
fn main() {
    let mixed = vec![3 as (u64 | &'static str), "three", 4];
    let seven = 6u8 as u16 | 1;
    println!("{:?} {}", mixed, seven);
}

//@ dialect: union
fn twice(small: u8 | char) { println!("{} {}", small, small); drop((small, small)); }
fn is_number(small: u8 | char) -> bool { matches!(small, _ as u8) }
fn look(wide: &(u8 | char | String)) -> Option<&(u8 | char)> {
    match wide { small as (u8 | char) => Some(small), _ => None }
}
fn reset(wide: &mut (u8 | bool | String)) {
    if let small as (u8 | bool) = wide { let old = *small; *small = true; println!("{} {}", old, old); }
}
fn main() {
    let wide: u8 | char | String = 3u8;
    twice(*look(&wide).unwrap());
    if let small as (u8 | char) = *&wide { twice(small); }
    match wide { _ as String => {}, rest if is_number(rest) => twice(rest), _ => {} }
    let mut other: u8 | bool | String = 4u8;
    reset(&mut other);
    println!("{}", other);
}
//@ prints: 3 3
//@ prints: 3 3
//@ prints: 3 3
//@ prints: 4 4
//@ prints: true

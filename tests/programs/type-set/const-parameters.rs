//@ dialect: type-set
//@ prints: one one level 5 zero
type Level<const N: u32> = u8 | const 1u32 | const N;
fn own<const N: u32>() -> Level<N> { become N }
fn name<const N: u32>(level: Level<N>) -> String {
    match level {
        0u8 => "zero".to_string(),
        n: u8 => n.to_string(),
        1u32 => "one".to_string(),
        N: u32 => "level".to_string(),
    }
}
fn main() {
    let fixed = (name::<7>(become 1u32), name::<1>(own::<1>()), name::<7>(own::<7>()));
    println!("{} {} {} {} {}", fixed.0, fixed.1, fixed.2, name::<7>(become 5), name::<7>(become 0));
}

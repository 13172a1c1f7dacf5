//@ dialect: union
//@ prints: 21 degrees
//@ prints: the probe is unplugged
//@ prints: cannot read "hot"
use std::num::ParseIntError;

struct Unplugged;

fn sample(probe: Option<&str>) -> Result<&str, Unplugged> {
    probe.ok_or(Unplugged)
}

// `?` widens each error into the declared union, with no wrapper enum and no `From`.
fn temperature(probe: Option<&str>) -> Result<i32, Unplugged | ParseIntError> {
    Ok(sample(probe)?.parse::<i32>()?)
}

fn main() {
    for probe in [Some("21"), None, Some("hot")] {
        match temperature(probe) {
            Ok(degrees) => println!("{degrees} degrees"),
            Err(Unplugged) => println!("the probe is unplugged"),
            Err(_ as ParseIntError) => println!("cannot read {:?}", probe.unwrap()),
        }
    }
}

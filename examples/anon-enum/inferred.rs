//@ dialect: anon-enum
//@ prints: nothing to seat
//@ prints: gave up: TooMany(12)
//@ prints: table for 4
use std::fmt::Debug;

#[derive(Debug)]
struct Nobody;
#[derive(Debug)]
struct TooMany(u8);

// The variants are whatever the body converts into the enum: here `Nobody` and `TooMany`.
fn seat(guests: u8) -> Result<u8, enum impl Debug> {
    match guests {
        0 => Err(Nobody as enum),
        1..=8 => Ok(guests),
        _ => Err(TooMany(guests) as enum),
    }
}

fn main() {
    for guests in [0, 12, 4] {
        match seat(guests) {
            Ok(seats) => println!("table for {seats}"),
            Err(_: Nobody) => println!("nothing to seat"),
            Err(other: impl Debug) => println!("gave up: {other:?}"),
        }
    }
}

//@ dialect: anon-enum
//@ prints: [1, 2, 4, 3] [2, 4, 8, 6] 1 c
use std::fmt::Display;
fn main() {
    let rows = vec![vec![1, 2], vec![3, 4]];
    let snake: Vec<&u32> = rows
        .iter()
        .flat_map(|row| -> enum impl Iterator { if row[0] == 1 { row.iter() as enum } else { row.iter().rev() as enum } })
        .collect();
    let doubled: Vec<u32> = rows
        .iter()
        .flat_map(|row| -> enum impl Iterator<Item = &u32> {
            if row[0] == 1 { row.iter() as enum } else { row.iter().rev() as enum }
        })
        .map(|n| n.pow(1) * 2)
        .collect();
    let pick = |number: bool| -> enum impl Display { if number { 1 as enum } else { 'c' as enum } };
    println!("{:?} {:?} {} {}", snake, doubled, pick(true), pick(false));
}

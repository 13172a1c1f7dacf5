//@ dialect: anon-enum
//@ prints: 0 1 1 0 2 1
type Slot = enum(u8, bool, Vec<u8>);
fn index(v: Slot) -> u8 { match v { enum.0(_) => 0, enum.1(_) => 1, enum.2(_) => 2 } }
fn main() {
    let written = true as enum(u8, bool, Vec<u8>);
    let numbered = false as enum(u8, bool, Vec<u8>).1;
    let later = 4 as enum.0;
    let all = [index(1 as enum), index(written), index(numbered), index(later), index(Vec::new() as enum)];
    println!("{} {} {} {} {} {}", all[0], all[1], all[2], all[3], all[4], index(true as Slot));
}

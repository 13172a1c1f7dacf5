fn main() {
    let found = 'search: loop {
        'rows: for a in 1.. {
            for b in 1..=a {
                if b > 3 { continue 'rows; }
                if a * b == 15 { break 'search (a, b); }
            }
        }
    };
    let size = 'pick: { if found.0 > 4 { break 'pick "large"; } "small" };
    println!("{found:?} {size}");
}
//@ prints: (5, 3) large

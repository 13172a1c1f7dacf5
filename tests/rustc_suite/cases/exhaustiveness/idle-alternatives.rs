#![deny(unreachable_patterns)]

enum Void {}

fn digits(n: u8, pair: (u8, u8)) {
    match n {
        1 | 2 => {}
        3
        | 2 => {} //~ ERROR
        _ => {}
    }
    match pair {
        (7 | 8, 7 | 8) => {}
        (7 | 9, 7 | 9) => {}
        (9, 5
            | 7) => {} //~ ERROR
        _ => {}
    }
    if let 4 | 4 = n {} //~ ERROR
}

fn guarded(n: Option<u8>) {
    match n {
        Some(1 | 1) if true => {}
        Some(2) | Some(3
            | 2) => {} //~ ERROR
        _ => {}
    }
}

fn beside_a_gap(flag: bool) {
    match flag { //~ ERROR E0004
        false => {}
        false => {} //~ ERROR
    }
}

fn empty_cases(maybe: Option<Void>, void: Void) {
    match maybe {
        Some(_) => {}
        None => {}
    }
    match void {
        _ => {} //~ ERROR
    }
}

fn sign(n: i32) -> i32 {
    match n { //~ ERROR E0004
        x if x < 0 => -1,
        x if x >= 0 => 1,
    }
}

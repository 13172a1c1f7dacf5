fn main() {
    match (1, 2) {
        (x, _) | (_, x) if { println!("try {x}"); x == 2 } => println!("took {x}"),
        _ => println!("neither"),
    }
}
//@ prints: try 1
//@ prints: try 2
//@ prints: took 2

fn main() {
    for v in [Some(3), Some(40), Some(-7), None] {
        match v {
            whole @ Some(n @ (1..=9 | 100)) => println!("{whole:?} holds {n}"),
            Some(n @ ..0) => println!("below {n}"),
            ref other @ (Some(_) | None) => println!("{other:?}"),
        }
    }
}
//@ prints: Some(3) holds 3
//@ prints: Some(40)
//@ prints: below -7
//@ prints: None

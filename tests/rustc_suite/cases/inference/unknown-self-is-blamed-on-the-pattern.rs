trait Make {
    fn make() -> Self;
}

fn pairs() {
    match Make::make() {
        (..) => {} //~ ERROR E0282
    }
}

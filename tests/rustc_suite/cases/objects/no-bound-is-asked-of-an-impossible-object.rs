trait Factory {
    fn build();
}

fn main() {
    let _ = &'c' as &dyn Factory; //~ ERROR E0038
}

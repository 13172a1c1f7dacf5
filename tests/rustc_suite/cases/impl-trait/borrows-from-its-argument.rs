struct Shelf(Vec<String>);
impl Shelf { fn lengths(&self) -> impl Iterator<Item = usize> + '_ { self.0.iter().map(|s| s.len()) } }
fn parse<T: std::str::FromStr>(s: impl Into<String>) -> Option<T> { s.into().parse().ok() }
fn main() {
    println!("{:?} {:?}", Shelf(vec!["ab".into(), "c".into()]).lengths().max(), parse::<u8>("4"));
}
//@ prints: Some(2) Some(4)

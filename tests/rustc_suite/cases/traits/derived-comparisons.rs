#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Rank { #[default] Low, Mid(u8), High { by: u8 } }
#[derive(Debug, Default, PartialEq, PartialOrd)]
struct Score(f64, Rank);
fn main() {
    println!("{:?} {}", Rank::Mid(9).cmp(&Rank::High { by: 0 }), Rank::Mid(1) < Rank::Mid(2));
    println!("{:?} {:?}", Score::default(), Rank::Low.max(Rank::Mid(0)));
    println!("{:?}", Score(f64::NAN, Rank::Low).partial_cmp(&Score::default()));
}
//@ prints: Less true
//@ prints: Score(0.0, Low) Mid(0)
//@ prints: None

//@ dialect: variant-infer
enum Pair { Both(String, String), Neither }
fn main() {
    let pair = Pair::Both("a".to_string(), "b".to_string());
    let left = pair.0;
    let right = pair.1;
    println!("{} {}", left, right);
    let mut other = Pair::Both(left, right);
    let (a, b) = (&mut other.0, &mut other.1);
    a.push_str(b);
    println!("{}", other.0);
}
//@ prints: a b
//@ prints: ab

use std::fmt;

struct Words<'t>(&'t str);

impl fmt::Display for Words<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let quoted = |f: &mut fmt::Formatter<'_>| write!(f, "<{}>", self.0);
        quoted(f)
    }
}

fn once<R>(make: impl FnOnce() -> R) -> R { make() }
fn head(items: &mut Vec<u32>) -> &mut u32 { once(|| &mut items[0]) }
fn trimmer() -> impl Fn(&str) -> &str { |text| text.trim() }
fn longest<'t>(words: &[&'t str]) -> Option<&'t str> {
    let copy = words.to_vec();
    copy.iter().copied().max_by_key(|word| word.len())
}

fn main() {
    let mut items = vec![1];
    *head(&mut items) += 1;
    let cleaners: [fn(&str) -> &str; 2] = [str::trim, |text| text];
    println!("{} {:?} {:?}", Words(trimmer()(" a ")), items, longest(&["a", cleaners[0](" bc ")]));
}
//@ prints: <a> [2] Some("bc")

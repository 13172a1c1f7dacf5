fn main() {
    let mut best = None;
    let mut seen = Vec::new();
    for word in ["7", "12"] {
        let n = word.parse().unwrap();
        seen.push(n);
        best = Some(n);
    }
    let best: Option<u64> = best;
    let halves: Vec<_> = seen.iter().map(|n| n / 2).collect();
    println!("{best:?} {halves:?}");
}
//@ prints: Some(12) [3, 6]

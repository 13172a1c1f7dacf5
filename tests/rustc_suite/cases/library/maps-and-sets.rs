use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

fn main() {
    let mut counts: HashMap<String, usize> = HashMap::new();
    for word in "b a c a b a".split(' ') { *counts.entry(word.to_string()).or_insert(0) += 1; }
    println!("{:?} {} {}", counts.get("a"), counts["b"], counts.contains_key("z"));
    println!("{:?} {:?}", counts.insert("c".into(), 9), counts.remove("b"));
    let sorted: BTreeMap<_, _> = counts.into_iter().collect();
    println!("{sorted:?} {:?} {:?}", sorted.first_key_value(), sorted.values().sum::<usize>());
    let mut squares: BTreeMap<i32, i32> = (1..6).rev().map(|n| (n, n * n)).collect();
    squares.entry(2).and_modify(|v| *v = 0).or_default();
    squares.retain(|k, _| *k != 4);
    for (_, v) in &mut squares { *v += 1; }
    println!("{:?} {:#?}", squares.range(2..).collect::<Vec<_>>(), squares);
    let (left, right) = (BTreeSet::from([3, 1, 2]), BTreeSet::from([2, 5]));
    println!("{:?} {:?}", left.union(&right).collect::<Vec<_>>(), left.difference(&right).collect::<Vec<_>>());
    let mut seen = HashSet::new();
    println!("{} {} {} {}", seen.insert('x'), seen.insert('x'), seen.len(), seen == HashSet::from(['x']));
    println!("{}", squares[&4]);
}
//@ outcome: panic
//@ prints: Some(3) 2 false
//@ prints: Some(1) Some(2)
//@ prints: {"a": 3, "c": 9} Some(("a", 3)) 12
//@ prints: [(2, 1), (3, 10), (5, 26)] {
//@ prints:     1: 2,
//@ prints:     2: 1,
//@ prints:     3: 10,
//@ prints:     5: 26,
//@ prints: }
//@ prints: [1, 2, 3, 5] [1, 3]
//@ prints: true false 1 true

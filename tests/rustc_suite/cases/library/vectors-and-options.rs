fn main() {
    let mut v = vec![5, 2, 8, 2];
    v.sort();
    v.insert(0, 9);
    v.retain(|&n| n != 5);
    for n in v.iter_mut() { *n += 1; }
    v[1..].reverse();
    println!("{v:?} {} {}", v.contains(&3), v == [10, 9, 3, 3]);
    println!("{:?} {}", v.pop().filter(|n| *n > 5).ok_or("small"), v.last().map_or(0, |n| n * 2));
}
//@ prints: [10, 9, 3, 3] true true
//@ prints: Err("small") 6

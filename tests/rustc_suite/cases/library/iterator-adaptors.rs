fn main() {
    let v = [3, 1, 4, 1, 5];
    println!("{:?}", v.iter().rev().skip(1).zip("abc".chars()).enumerate().collect::<Vec<_>>());
    println!("{:?}", v.iter().copied().flat_map(|n| 0..n).step_by(4).chain(9..10).collect::<Vec<_>>());
    println!("{:?} {} {:?}", v.iter().position(|&n| n == 4), v.iter().all(|n| *n > 0), v.iter().min());
    println!("{:?}", ["1", "x"].iter().map(|s| s.parse::<u8>()).collect::<Result<Vec<_>, _>>());
}
//@ prints: [(0, (1, 'a')), (1, (4, 'b')), (2, (1, 'c'))]
//@ prints: [0, 0, 0, 3, 9]
//@ prints: Some(2) true Some(1)
//@ prints: Err(ParseIntError { kind: InvalidDigit })

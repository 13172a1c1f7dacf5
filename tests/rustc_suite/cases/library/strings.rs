fn main() {
    let mut s = String::from("Grüße");
    s.push(',');
    s += " Welt";
    println!("{} {} {:?} {}", s.len(), s.chars().count(), s.find('W'), s.to_uppercase());
    println!("{:?} {}", "a,,b".split(',').collect::<Vec<_>>(), s.chars().rev().collect::<String>());
    println!("{} {} {:?} {}", s == "x", "ab" < "b", b"a\x01", r#"raw "\n""#);
}
//@ prints: 13 11 Some(9) GRÜSSE, WELT
//@ prints: ["a", "", "b"] tleW ,eßürG
//@ prints: false true [97, 1] raw "\n"

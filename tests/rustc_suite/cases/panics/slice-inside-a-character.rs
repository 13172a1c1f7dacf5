fn main() {
    let s = "añb";
    println!("{}", &s[1..3]);
    println!("{}", &s[..2]);
}
//@ outcome: panic
//@ prints: ñ

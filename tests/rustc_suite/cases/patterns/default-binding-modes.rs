fn main() {
    let mut pair = (Some(1), [2, 3]);
    if let (Some(a), [b, _]) = &mut pair { *a += 10; *b += *a; }
    let (first, [_, last]) = &&pair;
    let last: &i32 = last;
    let &(Some(copied), ref rest) = &pair else { return };
    let (_, [mut reset, _]) = &pair;
    reset += 1;
    println!("{first:?} {last} {copied} {rest:?} {reset}");
}
//@ prints: Some(11) 3 11 [13, 3] 14

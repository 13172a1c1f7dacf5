fn shape(s: &[i32]) -> String {
    match s {
        [] => "none".to_string(),
        [x] => format!("one {x}"),
        [a, .., b] if a == b => format!("ring {a}"),
        [_, mid @ .., _] => format!("inside {mid:?}"),
    }
}
fn main() {
    println!("{} / {} / {} / {}", shape(&[]), shape(&[4]), shape(&[2, 9, 2]), shape(&[1, 2, 3, 4]));
    let [head, tail @ ..] = [7, 8, 9];
    let tail: [i32; 2] = tail;
    println!("{head} {tail:?}");
}
//@ prints: none / one 4 / ring 2 / inside [2, 3]
//@ prints: 7 [8, 9]

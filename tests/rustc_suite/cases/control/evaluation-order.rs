fn say<T>(tag: &str, t: T) -> T { print!("{tag}"); t }
fn main() {
    let mut a = [0; 2];
    a[say("i", 0)] = say("v", 1);
    a[say("j", 1)] += say("w", 2);
    let _ = say("a", false) && say("b", true) || say("c", true) | say("d", true);
    let mut n = 1;
    println!(" {a:?} {}", n + { n = 10; n });
}
//@ prints: viwjacd [1, 2] 11

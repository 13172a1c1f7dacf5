fn inc(n: i32) -> i32 { n + 1 }
fn dec(n: i32) -> i32 { n - 1 }
fn main() {
    let steps = [inc, dec, |n| n * 10];
    let pick = if steps.len() > 2 { dec } else { inc };
    let wrap: fn(i32) -> Option<i32> = Some;
    println!("{:?}", wrap(steps.iter().fold(pick(5), |n, f| f(n))));
}
//@ prints: Some(40)

fn main() {
    let mut n = 1;
    let mut own = move || { n += 10; n };
    println!("{} {} {n}", own(), own());
    let mut shared = || n += 1;
    shared();
    shared();
    let mut twin = own;
    println!("{n} {} {}", twin(), own());
}
//@ prints: 11 21 1
//@ prints: 3 31 31

fn main() {
    println!("{} {}", 1); //~ ERROR
    println!("{}", 1, 2); //~ ERROR
    println!("{absent}"); //~ ERROR E0425
    println!("{:q}", 1); //~ ERROR
}

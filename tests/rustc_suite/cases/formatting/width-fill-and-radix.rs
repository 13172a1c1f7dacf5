fn main() {
    let w = 6;
    println!("[{:5}] [{:5}] [{:^5}] [{:*>w$}] [{:<1$}]", 1, 4, 'c', "s", true);
    println!("{:+} {:05} {:#x} {:#010b} {:o} {:X}", 3, -42, 255, 5, 8, -1i8);
    println!("{1} {0} {name} {{}} {:.2}", "abc", 2, name = 'n');
    println!();
}
//@ prints: [    1] [    4] [  c  ] [*****s] [true]
//@ prints: +3 -0042 0xff 0b00000101 10 FF
//@ prints: 2 abc n {} ab
//@ prints:

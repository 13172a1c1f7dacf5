fn main() {
    let same = |x| x;
    same(1u8);
    same('c'); //~ ERROR E0308
    same(); //~ ERROR E0057
    let n = 1;
    let mut f = || n;
    f = || n; //~ ERROR E0308
}
